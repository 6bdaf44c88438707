## Le cours sur le consensus : réglages et actions

course-detector = Détecteur
course-reduction = rumeur
    .about = La réduction de la complétude faible à la forte : les nœuds échangent leurs listes de suspects
course-mistakes = Erreurs
    .about = Erreurs de l’oracle
    .value = { $value } %
course-delta = Attente δ
    .about = Délai de garde δ
    .value = { $value }
course-f = Tolère
    .about = Pannes tolérées, f
    .value = f = { $value }
course-view_timeout = Attente
    .about = Délai de garde d’une vue
    .value = { $value }
course-backoff = Rallonge
    .about = Rallonge du délai de garde
    .value = +{ $value }
course-lead = Mener
    .about = { $p } ouvre une nouvelle vue maintenant
course-broadcast = Diffuser
    .about = { $p } diffuse sa valeur maintenant
course-idle = Aucun nœud n’a encore démarré.
stuck = en attente
stuck-title = Rien n’avance :
stuck-others = { $count ->
        [one] Un autre nœud est bloqué
       *[other] { $count } autres nœuds sont bloqués
    }

## Figures

picture-flood = Propagation
    .about = De qui chaque nœud a d’abord reçu le message, et quand
spread-of = { $value }, de { $p }
spread-choice = Diffusion montrée
spread-none = Rien n’est diffusé
spread-count = ✓ délivré par { $count } sur { $nodes } · ✕ panne en plein envoi

picture-vectors = Vecteurs
    .about = Les valeurs que connaît chaque nœud, tour par tour
vectors-round = { $round ->
        [0] Au départ
       *[other] Tour { $round }{ $last ->
            [1] {" "}(∩)
           *[0] {""}
        }
    }
vectors-axes = Une ligne par vecteur, une colonne par valeur proposée.
vectors-key =
    .new = apprise
    .kept = déjà connue
    .waiting = en attente
    .skipped = non attendu
    .erased = effacée

picture-classes = Classes
    .about = Les huit classes de détecteurs, et celles dont relève l’exécution jusqu’ici
classes-fit = L’exécution, jusqu’ici
    .holds = oui
    .pending = pas encore
    .violated = non
classes-oracle = oracle

picture-timeouts = Délais de garde
    .about = Les fausses suspicions selon le temps de détection, pour divers délais de garde
timeouts-false = Fausses suspicions
timeouts-time = Détection moyenne (tics)
timeouts-note = Chaque point est une exécution.
    .undetected = Une panne reste ignorée à la fin.
    .oracle = Des battements remplacent l’oracle.
    .working = Calcul en cours : { $done } sur { $count }
    .probe = Une panne de { $p } est ajoutée à l’instant { $tick }.

picture-rounds = Tours
    .about = Le coordinateur, les phases, les estampilles et les quorums de chaque tour
rounds-title = Tour { $round } · { $c } coordonne{ $state ->
        [decided] {" "}· décidé
        [locked] {" "}· valeur fixée
        [failed] {" "}· échec
       *[open] {""}
    }
rounds-phase-1 = 1 estimation
rounds-phase-2 = 2 proposition
rounds-phase-3 = 3 réponse
rounds-phase-4 = 4 décision
rounds-key =
    .vote = valeur, estampille
    .counted = dans le quorum
    .ack = ACK
    .nack = NACK
    .waiting = attend

picture-views = Vues
    .about = L’état de chaque agent dans chaque vue
views-view = Vue · primaire
views-value = Valeur
views-fate = Issue
    .open = ouverte
    .null = nulle
    .successful = réussie
    .decided = décidée
views-ask = Que pouvait proposer le primaire de la vue { $view } ?
views-hears = Si le primaire de la vue { $view } entend
views-heard = Agents entendus
views-too-few = il ne peut rien proposer :
    .why = il lui manque { $more ->
        [one] un agent
       *[other] { $more } agents
    }.
views-any = { $count ->
        [0] il peut tout proposer :
       *[other] il peut proposer { $values } ou une autre :
    }
    .why = aucune vue antérieure n’a pu réussir.
views-only = il ne peut proposer que { $values } :
    .why = la vue { $view } a pu réussir.

picture-comparison = Comparer
    .about = Les protocoles de consensus face aux mêmes fautes
comparison-column =
    .protocol = Protocole
    .outcome = Issue
    .time = Tics pour décider
    .rounds = Tours
    .messages = Messages
comparison-name =
    .consensus-coordinator = Coordinateur
    .consensus-symmetric = Symétrique
    .consensus-synchronous = Synchrone
    .consensus-perfect = Avec P
    .consensus-strong = Avec S
    .consensus-rotating = Avec ◇S
    .paxos = Paxos
    .consensus-disconnection = CWD
comparison-agreed = { $values }
comparison-split = { $values }
comparison-blocked = bloqué
comparison-abandoned = trop long
comparison-open = Ouvrir ces fautes avec : { $protocol }
comparison-left-out = { $count ->
        [one] Un événement ne s’applique
       *[other] { $count } événements ne s’appliquent
    } pas à ce protocole
comparison-note = Exécutions entières : même réseau, mêmes fautes.
    .background = + messages du détecteur
    .left-out = * sans les événements inapplicables
