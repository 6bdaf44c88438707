## Détection de partitions et gestion de groupes.

protocol-partition-detector = Détecteur de partitions (PDG)
protocol-membership = Gestion de groupes

listing-hbdp = Battements avec chemins (HBDP)
hbdp-Silence =
    .says = trouve muet le lien venant de { $q }
hbdp-Suspect =
    .says = suspecte { $q } après { $silence } tics sans écho
hbdp-Beat =
    .routine = envoie les relevés les plus récents qu’il détient
hbdp-Keep =
    .routine = garde les relevés plus récents
hbdp-Trust =
    .says = voit revenir son battement en écho de { $q }
hbdp-Lengthen =
    .says = porte le délai de garde de { $q } à { $timeout }
hbdp-OnLink =
    .says = apprend que le lien de { $from } à { $to } est { $up ->
        [1] rétabli
       *[0] coupé
    }
hbdp-waits = entend { $nodes }, et attend un écho

listing-ddp = Avis de déconnexion (DDP)
ddp-Leave =
    .says = annonce son départ (époque { $epoch })
ddp-Return =
    .says = annonce son retour (époque { $epoch })
ddp-Linger =
    .routine = reste à l’écart pendant son absence
ddp-Gone =
    .says = apprend que { $q } s’est déconnecté
ddp-Back =
    .says = apprend que { $q } est de retour
ddp-waits = attend d’être à nouveau pleinement connecté

listing-pdg = Détecteur de partitions (PDG)
pdg-Away =
    .says = voit tous les autres partitionnés
pdg-Member =
    .says = atteint désormais { $nodes }
pdg-Disconnected =
    .says = voit { $nodes } { $nodes_count ->
        [one] déconnecté
       *[other] déconnectés
    }
pdg-Heard =
    .says = voit { $nodes } { $nodes_count ->
        [one] partitionné
       *[other] partitionnés
    } (des nouvelles, mais pas d’écho)
pdg-Failed =
    .says = voit { $nodes } { $nodes_count ->
        [one] défaillant
       *[other] défaillants
    }
pdg-Behind =
    .says = voit { $nodes } { $nodes_count ->
        [one] partitionné
       *[other] partitionnés
    }
pdg-caption = atteint { $count } sur { $all }

listing-script = Détecteur scénarisé
script-Dictate =
    .says = en fait la sortie de son détecteur
script-Release =
    .says = revient à ce qu’il constate lui-même
action-dictate = On dicte au détecteur de { $it } : défaillants { $failed }, déconnectés { $disconnected }, partitionnés { $partitioned }.
action-release = On cesse de dicter sa sortie au détecteur de { $it }.
dictate-itself = l’événement « dictate » de l’instant { $at } met { $q } dans un ensemble de { $p }, or un nœud s’atteint toujours lui-même
dictate-twice = l’événement « dictate » de l’instant { $at } met { $q } dans deux ensembles de { $p } ; n’en gardez qu’un

listing-relay = Relais
relay-Repeat =
    .says = écarte cette seconde copie
relay-Forward =
    .says = le transmet à { $next }, à destination de { $to }
relay-OnReceipt =
    .routine = sait que le saut a réussi
relay-Retry =
    .routine = retente le saut vers { $next }

listing-transport = Transport
transport-Early =
    .says = le garde en attendant les messages précédents de { $q }
transport-Duplicate =
    .says = l’écarte comme doublon
transport-Route =
    .routine = envoie ce qu’il avait gardé
transport-OnAck =
    .routine = oublie ce que { $q } a reçu
transport-Resend =
    .routine = renvoie ce que { $q } n’a pas acquitté
transport-Hold =
    .routine = garde ses messages jusqu’à ce que { $q } soit accessible

listing-estimate = Fusion des estimations
estimate-R1 =
    .says = retire { $nodes } des membres (R1)
estimate-R2 =
    .says = ajoute ce qu’on lui dit de { $nodes } (R2)
estimate-R3 =
    .says = préfère déconnecté à défaillant pour { $nodes } (R3)
estimate-R4 =
    .says = préfère partitionné à défaillant pour { $nodes } (R4)
estimate-Misprint =
    .says = raye { $nodes } des défaillants (ligne 7)
estimate-R5 =
    .says = préfère déconnecté à partitionné pour { $nodes } (R5)

listing-agm = Gestion de groupes
agm-Init =
    .says = installe une vue où il est seul
agm-Greet =
    .says = envoie SYMMETRY à { $nodes }
agm-Revise =
    .says = aura besoin d’un autre tour
agm-Start =
    .says = commence le tour { $round }
agm-Call =
    .says = y appelle { $nodes }
agm-Synchronised =
    .says = a tous ses membres dans ce tour
agm-Publish =
    .says = envoie son estimation à { $nodes }
agm-Propose =
    .says = la propose à { $c }
agm-OnSynchronize =
    .says = note que { $q } est au tour { $round }
agm-Overtaken =
    .says = { $nodes_count ->
        [0] n’a personne à écarter
       *[other] écarte { $nodes } du tour qu’il termine
    }
agm-OnSymmetry =
    .says = { $nodes_count ->
        [0] n’a personne à écarter
       *[other] écarte { $nodes }, pour qui il était inaccessible
    }
agm-Refuse =
    .says = signale à { $q } qu’il est exclu de ce tour
agm-Accept =
    .says = fusionne l’estimation de { $q } avec la sienne
agm-Excluded =
    .says = se découvre exclu, donc écarte { $nodes }
agm-OnPropose =
    .says = garde la proposition de { $q }
agm-Agreed =
    .says = trouve toutes les propositions égales
agm-Spread =
    .says = envoie la vue à { $nodes }
agm-Whole =
    .says = installe la vue { $view } de { $nodes }
agm-Partial =
    .says = installe la vue partielle { $view } de { $nodes }
agm-Again =
    .says = la trouve déjà périmée
agm-Known =
    .says = a déjà installé cette vue
agm-Stale =
    .says = n’en a pas l’usage
agm-caption-view = vue { $view }
agm-caption-synchronise = tour { $round } · synchro
agm-caption-exchange = tour { $round } · échange
agm-waits-round = attend { $nodes } au tour { $round }
agm-waits-proposals = attend de { $nodes } la même estimation
agm-waits-view = attend la vue de { $c }

## Propriétés et hypothèses

partition-completeness = Complétude de partition forte
    .about = Chaque détecteur finit par voir défaillant, déconnecté ou partitionné tout nœud hors de sa partition.
    .reason = Le détecteur de { $p } n’a pas remarqué la perte de { $nodes }.
eventual-partition-accuracy = Précision de partition forte finale
    .about = À la fin, aucun détecteur ne suspecte un nœud de sa propre partition.
    .reason = Le détecteur de { $p } écarte à tort { $nodes }.
agm1-1 = AGM1.1 Précision des vues
    .about = Les nœuds d’une même partition finissent par être membres de la vue de chacun d’eux.
    .reason = Il manque { $nodes } à la vue de { $p }.
agm1-2 = AGM1.2 Nul écarté à tort
    .about = À la fin, aucune vue ne dit défaillant, déconnecté ou partitionné un nœud de sa propre partition.
    .reason = La vue de { $p } écarte à tort { $nodes }.
agm2-1 = AGM2.1 Complétude des vues
    .about = À la fin, aucune vue n’a de membre hors de sa propre partition.
    .reason = La vue de { $p } contient encore { $nodes }.
agm2-2 = AGM2.2 Absents nommés
    .about = Chaque vue finit par dire défaillant, déconnecté ou partitionné tout nœud vivant d’une autre partition.
    .reason = La vue de { $p } n’écarte pas { $nodes }.
agm3-1 = AGM3.1 Vues partagées
    .about = Si un nœud correct installe une vue, tous ses membres l’installent aussi, ou bien il en change.
    .reason = { $p } garde la vue { $view }, non installée par { $nodes }.
agm3-2 = AGM3.2 Aucun retardataire
    .about = Dès qu’un nœud a quitté une vue, tout nœud correct qui l’avait installée finit par la quitter.
    .reason = { $p } garde la vue { $view }, quittée par { $nodes }.
agm3-3 = AGM3.3 Passé commun
    .about = Un nœud membre de deux vues successives a installé la première.
    .reason = { $p } est passé de la vue { $old } à { $view } avec { $nodes }, qui { $nodes_count ->
        [one] n’avait
       *[other] n’avaient
    } pas installé la première.
agm4 = AGM4 Ordre des vues
    .about = Les vues se succèdent selon un ordre partiel : aucune suite de successeurs ne revient à son début.
    .reason = { $p } a installé la vue { $view } après { $old }, ce qui ferme un cycle.
agm5-1 = AGM5.1 Auto-inclusion
    .about = Un nœud est membre de toute vue qu’il installe.
    .reason = { $p } a installé la vue { $view } sans en être membre.
agm5-2 = AGM5.2 Ensembles disjoints
    .about = Aucune vue ne met un nœud dans deux de ses quatre ensembles.
    .reason = La vue { $view } de { $p } met { $nodes } dans deux ensembles.
every-node-placed = Tout nœud est classé
    .about = Toute vue met chaque nœud dans l’un de ses quatre ensembles.
    .reason = La vue { $view } de { $p } ne met { $nodes } dans aucun ensemble.
unique-view-ids = Un nom, une vue
    .about = Les nœuds qui installent une vue de même nom s’accordent sur ses quatre ensembles.
    .reason = La vue { $view } n’est pas la même chez { $p } que chez { $nodes }.
scripts-end = Détecteurs laissés libres
    .about = À la fin, le scénario ne dicte aucune sortie de détecteur et ne force aucune suspicion.
    .reason = Le scénario parle encore à la place de { $nodes }.
