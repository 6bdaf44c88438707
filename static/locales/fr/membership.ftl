## Modifier le réseau

topology = Modifier le réseau
topology-shape = Forme
topology-nodes = Nœuds : { $count }
topology-add-node = Ajouter un nœud
topology-node = Nœud à modifier
topology-remove-node = Retirer { $p }
topology-links = Liens de { $p }
topology-one-way = Dans un seul sens, depuis { $p }
topology-remove-link = Supprimer le lien
topology-note = Vaut dès l’instant 0. Les événements sur ce qui est retiré disparaissent.

## Couches

layer-membership = Gestion de groupes
layer-transport = Transport
layer-notices = Avis de déconnexion
layer-heartbeats = Battements de cœur

## Les quatre ensembles

sets-members = membres
sets-failed = défaillants
sets-disconnected = déconnectés
sets-partitioned = partitionnés
sets-lost = dans aucun ensemble
dictate = Dicter
dictate-about = Faire dire au détecteur de { $p } :
dictate-label = Ensemble de { $q }
dictate-release = Libérer le détecteur

## Figures

picture-lineage = Vues
    .about = L’histoire des vues : chaque nœud est un trait, et chaque vue une boîte autour des nœuds qui l’installent
lineage-view = Vue { $view }, installée pour la première fois à l’instant { $tick }
lineage-tick = t
picture-outputs = Détecteurs
    .about = Ce que dit le détecteur de chaque nœud, à côté de la vue qu’il a installée
outputs-node = Nœud
outputs-detector = Son détecteur dit
outputs-view = Sa vue installée
outputs-scripted = dicté
picture-estimates = Estimations
    .about = La fusion de deux estimations, règle par règle
estimates-none = Aucune estimation n’a encore différé d’une autre.
estimates-first = Aller à la première fusion
estimates-previous = Fusion précédente
estimates-next = Fusion suivante
estimates-at = { $p } à l’instant { $tick }
estimates-own = estimation de { $p }
estimates-detector = son détecteur
estimates-R1 = membres des deux
estimates-R2 = réunir les autres
estimates-R3 = déconnecté plutôt que défaillant
estimates-R4 = partitionné plutôt que défaillant
estimates-Misprint = imprimée : vide les défaillants
estimates-R5 = déconnecté plutôt que partitionné
picture-graph = Graphe
    .about = Le réseau tel qu’un nœud se le représente
graph-of = Selon
graph-live = actif
graph-silent = muet
graph-down = signalé coupé
graph-remembered = de mémoire
graph-paths = Chemins des battements
graph-no-paths = Il n’entend personne.
