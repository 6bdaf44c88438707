## Exportations et diagramme espace-temps

ending-too-long-to-record = Seuls les { $limit } premiers pas de cette exécution sont enregistrés. La commande « hearsay run » la mène à son terme.
export-empty-range = l’intervalle de l’instant { $from } à l’instant { $to } est vide ; l’exécution couvre les instants 0 à { $last }
export-too-many-events = cela ferait plus de { $limit } événements ; choisissez un intervalle, par exemple les instants { $from } à { $fits }
export-too-many-arrows = cela ferait plus de { $limit } flèches ; choisissez un intervalle, par exemple les instants { $from } à { $fits }
export-no-levels = { $protocol } n’a pas de détecteur de connectivité, donc aucun niveau à tracer
export-traffic = Messages envoyés
diagram-thinned = 1 message sur { $one_in } est dessiné
diagram-no-routine = le trafic de fond est trop dense pour être dessiné
diagram-some-nodes = { $shown } des nœuds sont dessinés
