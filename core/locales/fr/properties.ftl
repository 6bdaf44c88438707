## Chacune a un nom, un sens (.about) et la raison de son échec (.reason).

connected-agreement = Accord connecté
    .about = Deux nœuds corrects qui restent connectés ne décident jamais des valeurs différentes.
    .reason = { $p } a décidé { $first }, mais { $q } a décidé { $second }.
connected-termination = Terminaison connectée
    .about = Tout nœud correct qui reste connecté finit par décider.
    .reason = { $nodes } { $nodes_count ->
        [one] n’a
       *[other] n’ont
    } pas décidé.
validity = Validité
    .about = Une valeur décidée a été proposée par un nœud.
    .reason = { $p } a décidé { $value }, que personne n’a proposé.
integrity = Intégrité
    .about = Un nœud décide au plus une fois.
    .reason = { $p } a décidé { $first }, puis { $second }.
neighbour-completeness = Complétude forte
    .about = Tout voisin connecté d’un nœud en panne finit par le suspecter, ou par le voir déconnecté.
    .reason = { $q } est en panne, à l’insu de { $nodes }.
eventual-weak-accuracy = Précision faible finale
    .about = À partir d’un certain instant, il existe un nœud correct qu’aucun nœud correct ne suspecte.
    .reason = Chaque nœud vivant est suspecté par un autre.
counters-never-fall = Compteurs croissants
    .about = Un compteur de battements ne fait que monter.
    .reason = Le compteur de { $p } pour { $q } est descendu de { $before } à { $after }.
counters-bounded = Compteurs bornés après une panne
    .about = Après une panne, seuls les battements déjà en route font bouger le compteur.
    .reason = Le compteur de { $p } pour { $q }, en panne, est monté de { $before } à { $after } sans autant de battements.
weak-disconnection-completeness = Complétude de déconnexion faible
    .about = Chaque nœud déconnecté finit par être vu comme tel par au moins un nœud connecté.
    .reason = Personne ne voit que { $q } est déconnecté.
strong-disconnection-completeness = Complétude de déconnexion forte
    .about = Chaque nœud déconnecté finit par être vu comme tel par tous les nœuds connectés.
    .reason = { $q } est déconnecté, à l’insu de { $nodes }.
strong-disconnection-accuracy = Précision de déconnexion forte
    .about = Aucun nœud n’est vu déconnecté avant de s’être déconnecté.
    .reason = { $p } voit { $q } déconnecté, alors qu’il ne l’a jamais été.
reconnections-seen = Les reconnexions sont vues
    .about = À la fin, aucun nœud connecté n’est vu déconnecté par un autre.
    .reason = { $q } est revenu, mais { $p } le voit encore déconnecté.
no-ping-pong = Pas de ping-pong
    .about = Un niveau qui oscille autour d’un seuil change le mode au plus une fois.
    .reason = { $p } a changé de mode puis est revenu au précédent, alors que le niveau restait entre { $lowest } et { $highest }, autour du seuil { $threshold }.

## Hypothèses

connected-majority = Une majorité reste
    .about = Plus de la moitié des nœuds ne tombent jamais en panne et ne se déconnectent jamais.
    .reason = Il ne reste pas de majorité sans { $nodes }.
accurate-detector = Le détecteur se stabilise
    .about = À la fin, il existe un nœud connecté qu’aucun autre ne suspecte (◇S).
    .reason = Chaque nœud connecté est suspecté par un autre.
reliable-links = Liens fiables
    .about = Tout message destiné à un nœud vivant arrive exactement une fois.
    .reason = { $message } { $fate ->
        [lost] a été perdu
        [held] est retenu
       *[duplicated] a été dupliqué
    }.
no-partition = Pas de partition durable
    .about = Tout lien entre nœuds vivants finit par fonctionner.
    .reason = Rien ne passe de { $from } vers { $to }.
complete-network = Réseau complet
    .about = Chaque nœud a un lien vers chacun des autres.
    .reason = Il n’y a pas de lien de { $from } vers { $to }.
loss-ends = Les pertes cessent
    .about = Les liens finissent par ne plus rien perdre. Sinon tout délai de garde peut expirer sur un nœud vivant.
    .reason = Le lien de { $from } vers { $to } perd des messages.
pauses-end = Aucun nœud ne reste figé
    .about = Un nœud vivant continue de s’exécuter.
    .reason = { $nodes } { $nodes_count ->
        [one] est figé
       *[other] sont figés
    }.
one-stays-connected = Un nœud reste connecté
    .about = Au moins un nœud correct ne se déconnecte jamais.
    .reason = Chaque nœud est tombé en panne ou s’est déconnecté à un moment.
time-to-announce = Le temps de prévenir
    .about = Un nœud atteint le mode d quand il peut encore envoyer son avis.
    .reason = La radio de { $nodes } s’est tue sans préavis.
thresholds-apart = Seuils assez écartés
    .about = Chaque écart entre seuils, et jusqu’à 0 et 100, dépasse l’oscillation ε. Seuls les deux seuils du milieu peuvent être plus proches.
    .reason = Un écart vaut { $gap }, et ε vaut { $epsilon }.
