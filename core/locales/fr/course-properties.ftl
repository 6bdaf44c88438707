## Les propriétés et les hypothèses du cours sur le consensus.

consensus-agreement = Accord
    .about = Deux nœuds corrects ne décident jamais des valeurs différentes.
    .reason = { $p } a décidé { $first }, mais { $q } a décidé { $second }.
uniform-agreement = Accord uniforme
    .about = Deux nœuds ne décident jamais des valeurs différentes, même si l’un tombe ensuite en panne.
    .reason = { $p } a décidé { $first }, mais { $q } a décidé { $second }.
consensus-termination = Terminaison
    .about = Tout nœud correct finit par décider.
    .reason = { $nodes } { $nodes_count ->
        [one] n’a
       *[other] n’ont
    } pas décidé.
flood-agreement = Accord
    .about = Si un nœud correct délivre un message, tous finissent par le délivrer.
    .reason = { $p } a délivré { $value }, contrairement à { $nodes }.
flood-validity = Validité
    .about = Tout nœud correct finit par délivrer ce qu’un nœud correct a diffusé.
    .reason = { $p } a diffusé { $value }, mais { $nodes } { $nodes_count ->
        [one] ne l’a
       *[other] ne l’ont
    } pas délivré.
flood-integrity = Intégrité
    .about = Un message est délivré au plus une fois, et seulement s’il a été diffusé.
    .reason = { $p } a délivré { $twice ->
        [1] { $value } deux fois
       *[0] { $value }, que personne n’a diffusé
    }.
class-strong-completeness = Complétude forte
    .about = Tout nœud en panne finit par être soupçonné par tout nœud correct.
    .reason = { $q } est en panne, à l’insu de { $nodes }.
class-weak-completeness = Complétude faible
    .about = Tout nœud en panne finit par être soupçonné par au moins un nœud correct.
    .reason = { $q } est en panne, et aucun nœud vivant ne le soupçonne.
class-strong-accuracy = Exactitude forte
    .about = Aucun nœud n’est soupçonné avant de tomber en panne.
    .reason = { $p } a soupçonné { $q }, qui était vivant.
class-weak-accuracy = Exactitude faible
    .about = Il existe un nœud correct qui n’est jamais soupçonné.
    .reason = Chaque nœud vivant a été soupçonné à un moment.
class-eventual-strong-accuracy = Exactitude finale forte
    .about = Au bout d’un certain temps, aucun nœud correct n’en soupçonne plus un autre.
    .reason = { $p } soupçonne { $q }, qui est vivant.
class-eventual-weak-accuracy = Exactitude finale faible
    .about = Au bout d’un certain temps, il existe un nœud correct qu’aucun nœud correct ne soupçonne plus.
    .reason = Chaque nœud vivant est soupçonné par un autre.
one-value-per-view = Une valeur par vue
    .about = Invariant 1 : tous les agents qui votent dans une vue votent pour la même valeur.
    .reason = La vue { $n } a les deux valeurs { $first } et { $second }.
successful-views-agree = Les vues réussies s’accordent
    .about = Invariant 2 : toutes les vues où une majorité vote ont la même valeur.
    .reason = La vue { $m } a réussi avec { $first }, et la vue { $n } avec { $second }.
later-views-follow = Les vues ultérieures suivent
    .about = Invariant 3 : après une vue réussie, toute vue a la même valeur, ou n’en a aucune.
    .reason = La vue { $m } a réussi avec { $first }, mais la vue { $n } a la valeur { $second }.

## Hypothèses

no-crash = Aucune panne
    .about = Tous les nœuds sont fiables.
    .reason = { $nodes } { $nodes_count ->
        [one] est
       *[other] sont
    } en panne.
at-most-f-crashes = Au plus f pannes
    .about = Il n’y a pas plus de pannes que le nombre de tours n’en prévoit.
    .reason = { $nodes } { $nodes_count ->
        [one] est
       *[other] sont
    } en panne, alors que f vaut { $f }.
correct-majority = Une majorité de nœuds corrects
    .about = À la fin, plus de la moitié des nœuds sont vivants.
    .reason = Il ne reste pas de majorité sans { $nodes }.
on-the-air = Pas de déconnexion durable
    .about = À la fin, tout nœud vivant peut émettre et recevoir.
    .reason = { $nodes } { $nodes_count ->
        [one] est déconnecté
       *[other] sont déconnectés
    }.
survivors-connected = Les nœuds corrects restent reliés
    .about = À la fin, un chemin de nœuds corrects mène de chacun à chacun des autres.
    .reason = Aucun chemin de nœuds vivants ne mène de { $from } à { $to }.
delay-bound = Les délais sont bornés
    .about = Tous les nœuds démarrent à l’instant 0, et une valeur met au plus δ pour passer d’un nœud à son voisin.
    .reason = Une valeur a mis plus de δ = { $delta } pour aller de { $from } à { $to }.
time-for-a-view = Le temps d’une vue
    .about = Le délai de garde laisse au primaire deux allers-retours, ou croît jusqu’à les lui laisser.
    .reason = Le délai de garde reste à { $timeout }, alors que deux allers-retours peuvent prendre { $needed }.
detector-class = Le détecteur convient au théorème
    .about = Le détecteur est de la classe qu’exige la preuve, ou d’une classe plus forte.
    .reason = La preuve exige { $needed }, et { $class ->
        [none] des délais de garde ne garantissent aucune exactitude en asynchrone
       *[other] { $class } ne l’implique pas
    }.
