## Le cours sur le consensus.

protocol-reliable-broadcast = Diffusion fiable
protocol-consensus-coordinator = Consensus avec coordinateur, sans pannes
protocol-consensus-symmetric = Consensus symétrique, sans pannes
protocol-consensus-synchronous = Consensus synchrone
protocol-failure-detectors = Détecteurs de pannes
protocol-consensus-perfect = Consensus avec P
protocol-consensus-strong = Consensus avec S
protocol-consensus-rotating = Consensus avec ◇S
protocol-paxos = Paxos

variant-no-relay = et si personne ne relayait ?
variant-f-rounds = et avec f tours seulement ?
variant-half-quorum = et si la moitié suffisait ?
variant-forgetful = et si une panne effaçait les votes ?
variant-own-value = et si l’on ignorait les valeurs antérieures ?

action-broadcast = { $it } reçoit l’ordre de diffuser { $value }.
action-lead = { $it } reçoit l’ordre d’ouvrir une vue.
perfect-f-too-large = f ({ $f }) doit être inférieur au nombre de nœuds ({ $nodes }), pour que l’un d’eux survive
detector-spares-nobody = « scapegoats » doit épargner un nœud : l’exactitude faible en demande un que personne ne soupçonne

listing-flood = Diffusion fiable
flood-Broadcast =
    .says = diffuse { $value }
flood-Known =
    .says = l’ignore, car il l’a déjà délivré
flood-Relay =
    .says = le relaie à ses voisins
flood-Deliver =
    .says = délivre la valeur { $value } de { $sender }
flood-caption = a délivré { $value }{ $more ->
        [0] {""}
       *[other] {" "}+{ $more }
    }
flood-waits = attend un message de ses voisins ({ $nodes })

listing-coordinator = Consensus avec coordinateur
coordinator-Propose =
    .says = envoie sa valeur { $value } au coordinateur
coordinator-Gather =
    .says = note { $value }
coordinator-Choose =
    .says = choisit la plus petite valeur, { $value }
coordinator-Announce =
    .says = l’envoie à tous
coordinator-Decide =
    .says = décide { $value }
coordinator-waits = attend la décision de { $c }
values-caption = en a { $have } sur { $all }
values-waits = attend { $nodes_count ->
        [one] la valeur
       *[other] les valeurs
    } de { $nodes }

listing-symmetric = Consensus symétrique
symmetric-Propose =
    .says = envoie sa valeur { $value } à tous
symmetric-Gather =
    .says = note { $value }
symmetric-Decide =
    .says = décide la plus petite valeur, { $value }

listing-synchronous = Consensus synchrone
synchronous-Deadline =
    .says = atteint l’échéance avec { $have ->
        [one] { $have } valeur
       *[other] { $have } valeurs
    }
synchronous-Decide =
    .says = décide la plus petite valeur, { $value }
synchronous-waits = attend l’échéance, à l’instant { $deadline }

## Détecteurs de pannes

detector-oracle = oracle { $class }
detector-ping = ping
detector-heartbeat = battements
detector-adaptive = délai adaptatif
detector-kill = tuer le suspect
detector-caption = { $nodes_count ->
        [1] soupçonne { $nodes }
        [2] soupçonne { $nodes }
       *[other] soupçonne { $nodes_count } nœuds
    }

listing-oracle = Oracle (joué par le simulateur)
oracle-Suspect =
    .says = soupçonne { $q } sur la foi de son oracle
oracle-Trust =
    .says = cesse de soupçonner { $q } sur la foi de son oracle

listing-ping = Ping
ping-Ask =
    .routine = interroge les autres
ping-Answer =
    .routine = y répond
ping-Suspect =
    .says = soupçonne { $q } après avoir attendu sa réponse { $wait } tics
ping-Hear =
    .routine = en prend note
ping-Trust =
    .says = cesse de soupçonner { $q }

listing-beat = Battements avec délai de garde
beat-Beat =
    .routine = envoie ses battements
beat-Suspect =
    .says = soupçonne { $q } après avoir attendu son battement { $wait } tics
beat-Hear =
    .routine = en prend note
beat-Trust =
    .says = cesse de soupçonner { $q }

listing-adapt = Délai de garde adaptatif
adapt-Lengthen =
    .says = porte à { $delta } son délai de garde pour { $q }
adapt-Shorten =
    .says = ramène à { $delta } son délai de garde pour { $q }

listing-kill = Mise à mort du suspect
kill-Kill =
    .says = coupe l’alimentation de { $q } pour en être sûr
kill-Shun =
    .routine = l’ignore, car il a tué son émetteur

listing-reduction = De la complétude faible à la forte
reduction-Share =
    .routine = envoie à tous sa liste de suspects
reduction-Hear =
    .routine = n’en apprend rien
reduction-Adopt =
    .says = soupçonne { $nodes } par ouï-dire
reduction-Clear =
    .says = cesse de soupçonner { $q }, qui vient de parler

## Consensus avec détecteur

listing-exchange = Un tour
exchange-Send =
    .says = commence le tour { $round } { $count ->
        [0] sans valeur à envoyer
        [one] en envoyant une valeur
       *[other] en envoyant { $count } valeurs
    }
exchange-Skip =
    .says = n’attend pas { $nodes }
exchange-Learn =
    .says = { $nodes_count ->
        [0] n’apprend rien de neuf
        [one] apprend la valeur de { $nodes }
       *[other] apprend les valeurs de { $nodes }
    }
exchange-caption = tour { $round } sur { $rounds }
exchange-waits = attend { $nodes } au tour { $round }

listing-perfect = Consensus avec P
perfect-Propose =
    .says = propose { $value }
perfect-Decide =
    .says = décide la première valeur de son vecteur, { $value }

listing-strong = Consensus avec S
strong-Propose =
    .says = propose { $value }
strong-Share =
    .says = envoie à tous son vecteur entier
strong-Erase =
    .says = efface { $nodes_count ->
        [one] la valeur
       *[other] les valeurs
    } de { $nodes }, qu’un autre vecteur n’a pas
strong-Decide =
    .says = décide { $value }

listing-rotating = Consensus avec ◇S
rotating-Propose =
    .says = propose { $value }
rotating-Begin =
    .says = commence le tour { $round }
rotating-Vote =
    .says = envoie son estimation { $value } (estampille { $ts }) au coordinateur { $c }
rotating-Collect =
    .says = a { $have ->
        [one] une estimation
       *[other] { $have } estimations
    }
rotating-Pick =
    .says = propose { $value } (estampille { $ts }) à tous
rotating-Adopt =
    .says = adopte { $value } par un ACK
rotating-Refuse =
    .says = renonce à { $c } par un NACK
rotating-Tally =
    .says = compte { $acks } ACK contre { $nacks } NACK
rotating-Announce =
    .says = diffuse la décision
rotating-Relay =
    .says = le relaie
rotating-Decide =
    .says = décide { $value }

listing-paxos = Paxos
paxos-Restore =
    .says = lit en mémoire stable qu’il en est à la vue { $view }
paxos-Timeout =
    .says = { $view ->
        [0] n’a entendu parler d’aucune vue à temps
       *[other] trouve la vue { $view } trop lente
    }
paxos-Open =
    .says = ouvre la vue { $view }, dont il est le primaire
paxos-Collect =
    .says = a entendu { $have ->
        [one] un agent
       *[other] { $have } agents
    }
paxos-Keep =
    .says = propose { $value }, la valeur de la vue { $view }
paxos-Own =
    .says = propose sa propre valeur, { $value }
paxos-Tally =
    .says = compte { $have ->
        [one] un vote
       *[other] { $have } votes
    }
paxos-Announce =
    .says = décide { $value } et en informe les autres
paxos-Tell =
    .says = répond que la décision est { $value }
paxos-Refuse =
    .says = refuse, car il en est déjà à la vue { $view }
paxos-Join =
    .says = ferme les vues antérieures à { $view }
paxos-State =
    .says = répond par son état
paxos-Accept =
    .says = vote pour { $value } dans la vue { $view }
paxos-Yield =
    .says = s’efface devant la vue { $view }
paxos-Decide =
    .says = décide { $value }
paxos-caption = { $leads ->
        [1] mène la vue
       *[0] vue
    } { $view }
paxos-caption-voted = { $leads ->
        [1] mène la vue
       *[0] vue
    } { $view } · { $value }
paxos-waits = attend l’issue de la vue { $view }, menée par { $c }
paxos-waits-states = a { $have } des { $need } réponses qu’il lui faut dans la vue { $view }
paxos-waits-votes = a { $have } des { $need } votes qu’il lui faut dans la vue { $view }
