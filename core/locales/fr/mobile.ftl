## Détecteurs et consensus pour nœuds mobiles.

protocol-heartbeat = Battements de cœur (HB)
protocol-connectivity = Détecteur de connectivité (CD)
protocol-disconnection = Détecteur de déconnexion (DD)
protocol-heartbeat-disconnection = Battements et déconnexion (HBD)
protocol-link-quality = Qualité des liens
protocol-consensus-disconnection = Consensus avec déconnexion (CWD)

listing-hb = Battements (HB)
hb-Beat =
    .routine = envoie ses battements
hb-Count =
    .routine = le compte

listing-watch = Délais de garde
watch-Suspect =
    .says = suspecte { $q } après { $silence } tics de silence
watch-Retract =
    .says = retire sa suspicion, en portant le délai de garde de { $q } à { $timeout }

listing-cd = Connectivité (CD)
cd-Sample =
    .routine = lit son niveau, { $r }
cd-Below =
    .says = trouve son niveau sous le seuil, donc passe en mode d
cd-Above =
    .says = retrouve son niveau au-dessus du seuil, donc passe en mode c

listing-hysteresis = Hystérésis
hysteresis-AtoB =
    .says = lit { $r }, ce qui le mène à l’état B sans changer de mode
hysteresis-BtoC =
    .says = lit { $r }, au-dessus de low_up, d’où l’état C en mode p
hysteresis-BtoA =
    .says = lit { $r }, sous low_down, d’où l’état A en mode d
hysteresis-CtoD =
    .says = lit { $r }, au-dessus de high_up, d’où l’état D en mode c
hysteresis-CtoB =
    .says = lit { $r }, ce qui le mène à l’état B sans changer de mode
hysteresis-DtoE =
    .says = lit { $r }, ce qui le mène à l’état E sans changer de mode
hysteresis-EtoF =
    .says = lit { $r }, sous high_down, d’où l’état F en mode p
hysteresis-EtoD =
    .says = lit { $r }, au-dessus de high_up, d’où l’état D en mode c
hysteresis-FtoA =
    .says = lit { $r }, sous low_down, d’où l’état A en mode d
hysteresis-FtoE =
    .says = lit { $r }, ce qui le mène à l’état E sans changer de mode

listing-client = Application
client-Remote =
    .routine = envoie une requête à son serveur
client-Journal =
    .routine = garde une requête dans son journal
client-Fetch =
    .says = demande à son serveur l’état dont le mandataire a besoin
client-Replay =
    .says = renvoie son journal de { $requests } { $requests ->
        [one] requête
       *[other] requêtes
    }
client-Serve =
    .says = répond avec son état
client-Apply =
    .routine = le traite
client-Load =
    .routine = le charge dans son mandataire
client-caption = { $transfers } { $transfers ->
        [one] transfert
       *[other] transferts
    }

listing-dd = Déconnexion (DD)
dd-Leave =
    .says = annonce son départ (avis { $n })
dd-Return =
    .says = annonce qu’il est connecté (avis { $n })
dd-Add =
    .says = voit désormais { $q } déconnecté
dd-Remove =
    .says = voit désormais { $q } connecté
dd-Ignore =
    .says = l’ignore, car son numéro { $n } ne dépasse pas { $known }
dd-Learn =
    .says = apprend par ouï-dire que { $q } est { $gone ->
        [1] déconnecté
       *[0] revenu
    }

dd-caption-unannounced = muet jusqu’au mode c

listing-gossip = Réduction
gossip-Share =
    .routine = transmet les avis qu’il connaît

listing-hbd = Battements (HBD)
hbd-Beat =
    .routine = envoie des battements aux nœuds qu’il voit connectés
hbd-Count =
    .routine = le compte

listing-link = Qualité des liens
link-Beat =
    .routine = envoie un battement
link-Note =
    .routine = le note
link-Measure =
    .says = examine le lien venant de { $q }

listing-cwd = Consensus (CWD)
cwd-Propose =
    .says = propose { $value }
cwd-NextRound =
    .says = commence le tour { $round }
cwd-SendEstimate =
    .says = envoie son estimation au coordinateur { $c }
cwd-Collect =
    .says = a { $have ->
        [one] une estimation
       *[other] { $have } estimations
    }
cwd-Pick =
    .says = propose { $value } (estampille { $ts }) à tous
cwd-Adopt =
    .says = adopte { $value }
cwd-Ack =
    .says = envoie ACK
cwd-Nack =
    .says = renonce à { $c } par un NACK
cwd-Tally =
    .says = compte { $acks } ACK contre { $nacks } NACK
cwd-Announce =
    .says = diffuse la décision
cwd-Relay =
    .says = le relaie
cwd-Decide =
    .says = décide { $value }
cwd-Leave =
    .says = quitte le consensus
cwd-Exclude =
    .says = exclut { $nodes } du consensus
cwd-caption-left = s’est retiré
cwd-waits-in-vain = ne peut pas coordonner : trop de nœuds sont partis

caption-proposes = propose { $value }
caption-round = { $leads ->
        [1] mène le tour
       *[0] tour
    } { $round } · { $value }
waits-estimates = a { $have } des { $need } estimations qu’il lui faut
waits-replies = a { $have } des { $need } réponses qu’il lui faut
waits-proposal = attend une proposition de { $c }
