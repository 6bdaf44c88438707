## Capteurs sur une radio avec collisions.

protocol-radio-broadcast = Diffusion radio en une ronde
protocol-radio-broadcast-eventual = Diffusion radio avec rondes de veto
protocol-radio-maximum = Maximum par radio (MAX)
protocol-radio-values = Diffusion radio de valeurs
variant-no-veto = et sans les rondes de veto ?

listing-medium = La radio
medium-Received =
    .says = reçoit un message
medium-Collision =
    .says = détecte une collision
medium-Missed =
    .says = n’entend rien alors qu’un capteur a émis
medium-Silence =
    .says = n’entend rien
medium-FalseAlarm =
    .says = détecte une collision alors que personne n’a émis
medium-Phantom =
    .says = reçoit un message que personne n’a émis

listing-one-round = Diffusion en une ronde
one-round-Send =
    .says = a quelque chose à diffuser, donc émet
one-round-Yes =
    .says = décide vrai
one-round-No =
    .says = décide faux

listing-back-off = Back-off
back-off-Active =
    .says = obtient le droit d’émettre (une chance sur { $odds })
back-off-Inactive =
    .says = s’abstient

listing-veto = Diffusion avec rondes de veto
veto-Propose =
    .says = propose vrai
veto-Adopt =
    .says = prend vrai pour estimation
veto-Doubt =
    .says = s’opposera à toute décision
veto-Keep =
    .says = garde l’estimation « { $estimate ->
        [1] vrai
       *[0] faux
    } »
veto-VetoFalse =
    .says = émet un veto contre « faux »
veto-FalseStands =
    .says = est prêt à décider, car personne ne s’oppose à « faux »
veto-VetoTrue =
    .says = émet un veto contre « vrai »
veto-TrueStands =
    .says = est prêt à décider, car personne ne s’oppose à « vrai »
veto-Object =
    .says = émet pour dire qu’il n’est pas prêt
veto-Decide =
    .says = décide { $estimate ->
        [1] vrai
       *[0] faux
    }
veto-Again =
    .says = recommence

listing-max = Maximum (MAX)
max-Longer =
    .says = émet, car sa valeur a plus { $r ->
        [one] d’un bit
       *[other] de { $r } bits
    }
max-Next =
    .says = en conclut qu’une valeur a plus { $r ->
        [one] d’un bit
       *[other] de { $r } bits
    }
max-Size =
    .says = en conclut que le maximum a { $size ->
        [one] un bit
       *[other] { $size } bits
    }
max-SendOne =
    .says = émet, car son bit { $i } vaut 1
max-One =
    .says = met à 1 le bit { $i } du maximum
max-DropOut =
    .says = quitte la course
max-Confirm =
    .says = attend une ronde de plus pour confirmer que le bit { $i } vaut 0
max-SendZero =
    .says = émet pour confirmer que son bit { $i } vaut 0
max-Zero =
    .says = met à 0 le bit { $i } du maximum
max-Restart =
    .says = recommence, car il ne reste aucun candidat
max-Overlook =
    .says = ne tient pas compte de l’absence de candidat
max-Return =
    .says = { $max ->
        [0] constate que personne ne propose de valeur
       *[other] prend { $max } pour maximum
    }

listing-values = Diffusion de valeurs
values-Deliver =
    .says = le délivre
values-Withdraw =
    .says = retire sa propre valeur
values-Decide =
    .says = décide { $count ->
        [0] l’ensemble vide
        [one] la seule valeur délivrée
       *[other] les { $count } valeurs délivrées
    }

radio-caption-wants = { $wants ->
        [1] veut émettre
       *[0] rien à émettre
    }
radio-caption-estimate = { $estimate ->
        [1] vrai
       *[0] faux
    }{ $ready ->
        [1] {" "}· prêt
       *[0] {""}
    }
radio-caption-race = { $value ->
        [0] rien
       *[other] valeur { $value }
    }{ $out ->
        [1] {" "}· éliminé
       *[0] {""}
    }
radio-caption-flag = a décidé { $flag ->
        [1] vrai
       *[0] faux
    }
radio-caption-decided = a décidé { $decision }
radio-caption-values = a décidé { $count } valeurs

## Phases. Un .short tient dans une colonne de la grille.

radio-phase-broadcast = Diffusion
    .short = émettre
radio-phase-propose = Proposition
    .short = proposer
radio-phase-veto-false = Veto contre faux
    .short = veto faux
radio-phase-veto-true = Veto contre vrai
    .short = veto vrai
radio-phase-finish = Quelqu’un n’est-il pas prêt ?
    .short = prêts ?
radio-phase-length = Phase 1 : plus { $bit ->
        [one] d’un bit
       *[other] de { $bit } bits
    } ?
    .short = taille > { $bit }
radio-phase-one = Phase 2 : le bit { $bit } vaut-il 1 ?
    .short = bit { $bit } = 1
radio-phase-zero = Phase 2 : le bit { $bit } vaut-il 0 ?
    .short = bit { $bit } = 0

## Propriétés

radio-agreement = Accord
    .about = Deux capteurs ne décident jamais différemment, même s’ils tombent ensuite en panne.
    .reason = { $p } a décidé { $first }, mais { $q } a décidé { $second }.
radio-termination = Terminaison
    .about = Tout capteur correct finit par décider.
    .reason = { $p } { $others ->
        [0] n’a
        [one] et un autre n’ont
       *[other] et { $others } autres n’ont
    } pas décidé.
radio-broadcast-validity = Validité
    .about = La décision est « vrai » si un capteur correct voulait diffuser, et « faux » si aucun capteur ne le voulait.
    .reason = { $p } a décidé { $decision }, mais { $why }.
radio-maximum-validity = Validité
    .about = La décision est la valeur d’un capteur, et aucun capteur correct n’en a de plus grande.
    .reason = { $p } a décidé { $decision }, mais { $why }.
radio-values-validity = Validité
    .about = L’ensemble décidé contient la valeur de chaque capteur correct, et seulement des valeurs proposées.
    .reason = { $p } a décidé { $decision }, mais { $why }.
radio-flag = { $flag ->
        [1] vrai
       *[0] faux
    }
radio-invented-flag = personne ne voulait diffuser
radio-invented-value = personne n’a proposé { $value }
radio-left-out = { $q }, qui est vivant, a proposé { $value }
simultaneous-decision = Décision simultanée
    .about = Tous les capteurs vivants décident dans la même ronde.
    .reason = { $p } a décidé à la ronde { $round }, mais pas { $q }.

## Hypothèses

radio-completeness = Toute collision est détectée
    .about = Complétude : quand un capteur émet, chacun reçoit ou détecte une collision.
    .reason = { $p } n’a rien entendu à la ronde { $round }, alors qu’un capteur a émis.
radio-accuracy = Pas de fausse alerte
    .about = Exactitude : une collision n’est signalée que dans une ronde où un capteur a émis.
    .reason = { $p } a détecté une collision à la ronde { $round }, alors que personne n’a émis.
radio-eventual-accuracy = Les fausses alertes cessent
    .about = Exactitude ultime : à partir d’une certaine ronde, une collision n’est signalée que si un capteur a émis.
    .reason = Les fausses alertes durent jusqu’à la fin de l’exécution.
radio-integrity = Pas de message venu de nulle part
    .about = Intégrité : un capteur ne reçoit que dans une ronde où un capteur a émis.
    .reason = { $p } a reçu un message à la ronde { $round }, alors que personne n’a émis.
radio-collisions-end = Absence ultime de collisions
    .about = À partir d’une certaine ronde, un capteur qui émet seul est reçu par tous.
    .reason = Un émetteur seul peut subir des collisions jusqu’à la fin de l’exécution.

## Actions et refus

action-hear = Dans cette ronde, { $it } est forcé de { $outcome ->
        [silence] ne rien entendre
        [received] recevoir un message
       *[collision] détecter une collision
    }.
action-collisions = Le taux de collisions passe à { $it } %.
action-false_alarms = Le taux de fausses alertes passe à { $it } %.
action-misses = Les détecteurs manquent désormais { $it } % des collisions.
action-stabilise_at = La radio se stabilise à la ronde { $it }.
radio-needs-detector = « { $rate } » au-dessus de 0 demande detector = "{ $needed }"
radio-no-network = « { $key } » n’a pas de sens en radio, où il y a des rondes et pas de liens ; les réglages sont sous [params]
radio-network-param = « { $key } » n’est pas un réglage du réseau en radio ; réglez « { $param } » sous [params]
radio-in-step = les capteurs suivent des rondes synchrones : aucun ne peut se figer ni repartir
radio-no-links = les capteurs partagent une même radio et n’ont pas de liens ; utilisez « partition » et « heal »
radio-no-messages = un message radio n’a ni nom ni destinataire ; utilisez « hear » pour choisir ce qu’entend un capteur
cannot-pause = dans { $protocol }, { radio-in-step }
cannot-resume = dans { $protocol }, { radio-in-step }
cannot-signal = dans { $protocol }, les capteurs ne mesurent aucune ressource ; utilisez « disconnect » pour couper la radio de l’un d’eux
cannot-cut = dans { $protocol }, { radio-no-links }
cannot-mend = dans { $protocol }, { radio-no-links }
cannot-delay = dans { $protocol }, un message est entendu dans sa ronde ou jamais : il n’y a pas de délai à régler
cannot-loss = dans { $protocol }, seules les collisions font perdre des messages ; utilisez « collisions » ou « misses »
cannot-drop = dans { $protocol }, { radio-no-messages }
cannot-duplicate = dans { $protocol }, { radio-no-messages }
cannot-postpone = dans { $protocol }, { radio-no-messages }
cannot-hold = dans { $protocol }, { radio-no-messages }
cannot-deliver = dans { $protocol }, { radio-no-messages }
