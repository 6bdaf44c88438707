## Le pseudo-code, dont l’anglais est dans les sources Rust. Un message par
## listing, un attribut par ligne, et LIGNE-VARIANTE là où une variante diffère.
## L’indentation est celle de l’anglais.

## Nœuds mobiles

code-hb =
    .OnPeriod = à chaque période :
    .Beat = envoyer HEARTBEAT à chaque voisin
    .OnHeartbeat = sur HEARTBEAT de q :
    .Count = D[q] ← D[q] + 1
code-watch =
    .Check = à chaque période, pour tout q surveillé :
    .Suspect = si D[q] stagne depuis timeout[q] : suspecter q
    .OnMoved = quand D[q] avance et que q est suspecté :
    .Retract = se fier à q ; allonger timeout[q]
code-cd =
    .OnUser = quand l’utilisateur se déconnecte ou revient :
    .Toggle = voluntary ← non voluntary
    .OnPeriod = à chaque sample_period :
    .Sample = r ← niveau des ressources
    .Hysteresis = faire un pas d’hystérésis
    .Below-single-threshold = si r < threshold : mode ← d
    .Above-single-threshold = sinon : mode ← c
code-hysteresis =
    .AtoB = en A : si r ≥ low_down : aller en B
    .BtoC = en B : si r > low_up : aller en C ; mode ← p
    .BtoA = si r < low_down : aller en A ; mode ← d
    .CtoD = en C : si r > high_up : aller en D ; mode ← c
    .CtoB = si r ≤ low_up : aller en B
    .DtoE = en D : si r ≤ high_up : aller en E
    .EtoF = en E : si r < high_down : aller en F ; mode ← p
    .EtoD = si r > high_up : aller en D ; mode ← c
    .FtoA = en F : si r < low_down : aller en A ; mode ← d
    .FtoE = si r ≥ high_down : aller en E
code-client =
    .OnRequest = pour chaque requête de l’application :
    .Remote = si mode ≠ d : envoyer REQUEST au serveur
    .Proxy = si mode ≠ c : l’appliquer au mandataire local
    .Journal = si mode = d : l’ajouter au journal
    .Fetch = en entrant en d : demander STATE par FETCH
    .Replay = en quittant d : envoyer JOURNAL ; le vider
    .Serve = sur FETCH de q : envoyer STATE à q
    .Apply = sur REQUEST ou JOURNAL : traiter les requêtes
    .Load = sur STATE : le charger dans le mandataire
code-dd =
    .OnMode = quand le mode devient d ou c :
    .CountFirst = N[p] ← N[p] + 1
    .Leave = si d : envoyer DISCONNECT(N[p]) à tous sauf disc
    .Forget = disc ← ∅
    .Return = si c : envoyer RECONNECT(N[p]) à tous
    .CountLast-as-printed = N[p] ← N[p] + 1
    .OnNotice = sur DISCONNECT(n) ou RECONNECT(n) de q :
    .Add = si N[q] < n : ajouter q à disc,
    .Remove = ou l’en retirer
    .Ignore = sinon l’avis est périmé
    .Catch = N[q] ← max(N[q], n)
    .Catch-as-printed = N[q] ← max(N[q] + 1, n)
    .Catch-overcounting = N[q] ← max(N[q] + 1, n)
    .OnGossip = en apprenant un avis n de q, avec n ≥ N[q] :
    .Learn = N[q] ← n ; mettre disc à jour selon l’avis
code-gossip =
    .OnPeriod = à chaque gossip_period, sauf si mode = d :
    .Share = envoyer GOSSIP(derniers avis) à tous sauf disc
code-hbd =
    .OnPeriod = à chaque période, sauf si mode = d :
    .Beat = envoyer HEARTBEAT(derniers avis), sauf à disc
    .OnHeartbeat = sur HEARTBEAT de q :
    .Count = D[q] ← D[q] + 1
    .Excuse = surveiller tous sauf disc ; aucun si p est absent
code-link =
    .OnBeat = quand un battement est dû à q :
    .Pace = t ← period × (1 en c, 2 en p, 4 en d),
    .Worse = selon le pire de mode et modes[q]
    .Beat = envoyer HEARTBEAT(t) à q ; le suivant dans t
    .Note = sur HEARTBEAT(t) de q : noter t
    .OnPeriod = à chaque période, pour tout voisin q :
    .Measure = r ← part de la fenêtre couverte par les t de q
    .Step = faire un pas d’hystérésis, qui fixe modes[q]
code-cwd =
    .Propose = estimate ← sa propre valeur ; ts ← 0 ; round ← 0
    .Loop = tant que connected et sans décision :
    .NextRound = tour suivant dont le coordinateur c ∉ gone
    .SendEstimate = envoyer ESTIMATE(estimate, ts) à c
    .Collect = si p = c : attendre une majorité d’ESTIMATE
    .Pick = estimate ← l’une de celles de plus grand ts
    .Pick-as-printed = estimate ← n’importe laquelle
    .SendProposal = envoyer PROPOSE(estimate) à tous sauf gone
    .Listen = attendre PROPOSE, ou c suspecté ou dans gone
    .Adopt = si PROPOSE(v) : estimate ← v ; ts ← round
    .Ack = envoyer ACK à c
    .Nack = sinon, si c ∉ gone : envoyer NACK à c
    .Tally = si p = c : attendre une majorité de réponses
    .Announce = si majorité d’ACK : DECIDE(estimate)
    .Relay = sur le premier DECIDE(v) : le relayer
    .Decide = décider v
    .Leave = quand mode = d : connected ← faux
    .Exclude = quand q se déconnecte : ajouter q à gone

## Le cours sur le consensus

code-flood =
    .Broadcast = pour diffuser v : m ← (p, seq suivant, v)
    .Send = envoyer DATA(m) à chaque voisin et à p
    .OnData = sur DATA(m) :
    .Known = si m a déjà été délivré : s’arrêter là
    .Relay = si sender(m) ≠ p : l’envoyer à chaque voisin
    .Deliver = délivrer m
code-coordinator =
    .Propose = envoyer VALUE(v) au coordinateur p1
    .Gather = p1, sur VALUE(w) de q : V[q] ← w
    .Choose = si V est plein : d ← sa plus petite valeur
    .Announce = envoyer DECIDE(d) à tous
    .Decide = sur DECIDE(d) : décider d
code-symmetric =
    .Propose = envoyer VALUE(v) à tous
    .Gather = sur VALUE(w) de q : V[q] ← w
    .Decide = si V est plein : décider sa plus petite valeur
code-synchronous =
    .Propose = diffuser v
    .Gather = en délivrant w de q : V[q] ← w
    .Deadline = quand l’horloge dépasse T = (n − 1)·δ :
    .Decide = décider la plus petite valeur de V
code-oracle =
    .Suspect = quand l’oracle accuse q : soupçonner q
    .Trust = quand l’oracle disculpe q : se fier à q
code-ping =
    .Ask = à chaque période : envoyer PING(now) à tous
    .Answer = sur PING(t) de q : envoyer PONG(t) à q
    .Suspect = sans réponse de q à t + 2δ : soupçonner q
    .Hear = sur PONG(t) de q :
    .Trust = si aucun suivant n’est en retard : se fier à q
code-beat =
    .Send = à chaque multiple T de la période :
    .Beat = envoyer HEARTBEAT(T) à tous
    .Suspect = si celui de q manque après T + δ[q] : soupçonner q
    .Hear = sur HEARTBEAT(T) de q :
    .Trust = si aucun suivant n’est en retard : se fier à q
code-adapt =
    .Lengthen = si celui de q arrive tard : δ[q] ← 2 × son délai
    .Calm = après 10 battements de q à l’heure :
    .Shorten = δ[q] ← min(δ[q], 2 × leur plus long délai)
code-kill =
    .Kill = avant de soupçonner q : couper son alimentation
    .Shun = ne plus jamais se fier à q
code-reduction =
    .Share = à chaque période : SUSPECTS(sa liste) à tous
    .Hear = sur SUSPECTS(L) de q :
    .Adopt = hearsay ← hearsay ∪ L
    .Clear = hearsay ← hearsay − { "{q}" }
    .Output = suspected = sa liste ∪ hearsay
code-exchange =
    .Enter = exchange(r) :
    .Send = envoyer DELTA(r, Δ) à tous
    .Await = attendre DELTA(r, D) de chaque nœud,
    .Skip = ou qu’il soit soupçonné
    .Learn = Δ ← les valeurs de ces D qui manquent à V
    .Merge = ajouter Δ à V
code-perfect =
    .Propose = V ← sa seule valeur ; Δ ← V
    .Loop = pour r ← 1 à f + 1 : exchange(r)
    .Loop-f-rounds = pour r ← 1 à f : exchange(r)
    .Decide = décider la première valeur de V
code-strong =
    .Propose = V ← sa seule valeur ; Δ ← V
    .Loop = pour r ← 1 à n − 1 : exchange(r)
    .Share = envoyer VECTOR(V) à tous
    .Await = attendre VECTOR(W) de tout nœud non soupçonné
    .Erase = effacer de V toute valeur qui manque à un W
    .Decide = décider la première valeur de V (sinon la sienne)
code-rotating =
    .Quorum = quorum = plus de la moitié des nœuds
    .Quorum-half-quorum = quorum = la moitié des nœuds, arrondie en dessous
    .Propose = v ← sa propre valeur ; ts ← 0
    .Loop = pour r ← 1, 2, 3, … jusqu’à décider :
    .Loop-as-printed = pour r ← 0, 1, 2, … jusqu’à décider :
    .Begin = c ← (r mod n) + 1
    .Vote = envoyer VOTE(r, v, ts) à c
    .Collect = si p = c : attendre un quorum de VOTE
    .Pick = v ← l’un de ceux de plus grand ts
    .Offer = envoyer PROPOSE(r, v) à tous
    .Listen = attendre PROPOSE(r, w), ou c soupçonné
    .Adopt = s’il est reçu : v ← w ; ts ← r ; envoyer ACK(r)
    .Refuse = sinon : envoyer NACK(r)
    .Tally = si p = c : attendre un quorum de réponses
    .Announce = si toutes sont ACK : envoyer DECIDE(v) à tous
    .Relay = sur le premier DECIDE(w) : le relayer
    .Decide = décider w
code-paxos =
    .Quorum = quorum = plus de la moitié des agents
    .Quorum-half-quorum = quorum = la moitié des agents, arrondie en dessous
    .Restore = une panne n’épargne que : view, votes, decision
    .Restore-forgetful = une panne n’épargne que : view, decision
    .Timeout = p1 d’abord ; tout p quand une vue tarde trop :
    .Open = n ← sa prochaine vue ; envoyer CLOSE(n) à tous
    .Collect = attendre STATE(n, vote) d’un quorum
    .Keep = v ← la valeur du dernier vote, s’il y en a,
    .Own = sinon sa propre valeur
    .Own-own-value = v ← sa propre valeur
    .Offer = envoyer PROPOSE(n, v) à tous
    .Tally = attendre ACCEPTED(n) d’un quorum
    .Announce = décider v ; envoyer DECIDE(v) à tous
    .OnRequest = sur CLOSE(n) ou PROPOSE(n, v) :
    .Tell = s’il a décidé : répondre DECIDE(decision)
    .Refuse = sinon, si n < view : répondre OUT(view)
    .Join = sinon : view ← n ; init devient out avant n
    .State = à CLOSE : répondre STATE(n, dernier vote)
    .Accept = à PROPOSE : voter v ; répondre ACCEPTED(n)
    .Yield = sur OUT(m), m > view : view ← m ; ne plus mener
    .Decide = sur DECIDE(v) : décider v

## Radio

code-medium =
    .Noise = « bruit » veut dire recv ou col
    .Received = si un capteur a émis : recv,
    .Collision = ou col, en cas de collision,
    .Missed = ou silence, si le détecteur est incomplet
    .Silence = si aucun n’a émis : silence,
    .FalseAlarm = ou col, par fausse alerte,
    .Phantom = ou recv, seulement si on le force
code-one-round =
    .Send = s’il a quelque chose à diffuser : émettre
    .Yes = si bruit : décider vrai
    .No = sinon : décider faux
code-back-off =
    .Active = active avec la probabilité 1/2^j,
    .Inactive = et pas dans le cas contraire
    .Sweep = j parcourt 1 ; 1, 2 ; 1, 2, 3 ; …
    .Coin = (avec back_off = fair-coin, j reste à 1)
code-veto =
    .Init = estimate ← a quelque chose à diffuser
    .Propose = proposition : si estimate et active : émettre
    .Adopt = si recv : estimate ← vrai ; veto sur faux seul
    .Adopt-no-veto = si recv : estimate ← vrai ; prêt
    .Doubt = si col : veto sur les deux
    .Doubt-no-veto = si col : pas prêt
    .Keep = sinon : veto sur vrai, et sur faux si estimate
    .Keep-no-veto = sinon : prêt
    .VetoFalse = 1re ronde de veto : si veto sur faux : émettre
    .FalseStands = si silence : prêt
    .VetoTrue = 2e ronde de veto : si veto sur vrai : émettre
    .TrueStands = si silence : prêt
    .Object = dernière ronde : si pas prêt : émettre
    .Decide = si silence : décider estimate et s’arrêter
    .Again = sinon : recommencer, pas prêt
code-max =
    .Phase1 = phase 1, pour r = 1, 2, … :
    .Longer = si v a plus de r bits : émettre
    .Next = si bruit : passer au r suivant
    .Size = sinon : size ← r ; max ← 0 ; aller en phase 2
    .Phase2 = phase 2, pour chaque bit i de size à 1 :
    .SendOne = si v & max = max et v[i] = 1 : émettre
    .One = si bruit : max[i] ← 1
    .DropOut = (un v où v[i] = 0 est alors éliminé)
    .Confirm = sinon, dans une ronde de plus :
    .SendZero = si v & max = max et v[i] = 0 : émettre
    .Zero = si bruit : max[i] ← 0
    .Restart = sinon : revenir en phase 1
    .Overlook-as-printed = (mais après le bit 1, continuer quand même)
    .Return = renvoyer max, où 0 représente ⊥
code-values =
    .Init = v ← sa propre valeur, ou 0 ; delivered ← ∅
    .Search = répéter : m ← MAX(v)
    .Deliver = si m ≠ 0 : ajouter m à delivered
    .Withdraw = si m = v : v ← 0
    .Decide = jusqu’à m = 0 ; décider delivered

## Élection

code-election =
    .OnAlive = sur ALIVE de q :
    .Adopt = si leader ≠ p ou q < p : leader ← q
    .Insist = sinon : rester l’élu
    .Reset = receive_timer ← 0
    .Pass = à chaque tic : ajouter 1 aux deux temporisateurs
    .SendDue = si send_timer ≥ kδ : send_timer ← 0
    .Send = si leader = p : envoyer ALIVE aux autres
    .Expire = si receive_timer > 8kδ : receive_timer ← 0
    .Expire-short-timeout = si receive_timer > kδ : receive_timer ← 0
    .Claim = si leader ≠ p : leader ← p

## Gestion de groupes

code-agm =
    .Init = au départ : installer une vue de p seul
    .OnOutput = quand la sortie du détecteur change :
    .Greet = envoyer SYMMETRY(ancien reachable) aux nouveaux
    .Revise = au repos : Start ; sinon fusionner, puis refaire
    .Start = Start : round ← max(round + 1, plus grand seen)
    .Call = estimate ← sortie ; envoyer SYNCHRONIZE(round)
    .Synchronised = quand tous les membres sont à ce tour : Publish
    .Publish = Publish, et à tout changement : envoyer ESTIMATE
    .Propose = PROPOSE(cview, estimate) au plus petit membre
    .OnSynchronize = sur SYNCHRONIZE(k, S) de q : seen[q] ← k
    .Follow = si k > round : Start, si rien n’est publié
    .Overtaken = sinon écarter S, tenus pour défaillants
    .OnSymmetry = sur SYMMETRY(k ≥ round, S) d’un membre : écarter S
    .OnEstimate = sur ESTIMATE(k, E) de q :
    .Refuse = si q ∉ members, rien publié : SYMMETRY(members)
    .Accept = d’un membre : si k = round, p ∈ E : fusionner E
    .Excluded = si k ≥ round, p ∉ E, déjà publié : écarter E
    .OnPropose = sur PROPOSE de ce tour, de q : le garder
    .Agreed = si tous les membres proposent de même : Install
    .OnView = sur VIEW pour la cview de p : Install
    .Spread = Install : envoyer VIEW aux autres membres
    .Whole = si leurs cview concordent : installer estimate
    .Partial = sinon les seuls membres de même cview que p
    .Again = si la vue est déjà périmée : Start
    .Known = ignorer un VIEW déjà installé,
    .Stale = et tout message hors de son tour ou de sa phase
code-estimate =
    .Join = pour fusionner E avec estimate :
    .R1 = R1 members ← members ∩ E.members
    .R2 = R2 ajouter aux siens les trois autres ensembles
    .R3 = R3 failed ← failed − disconnected
    .R4 = R4 failed ← failed − partitioned
    .Misprint-as-printed = R4 failed ← failed − failed (à chaque Publish)
    .R5 = R5 partitioned ← partitioned − disconnected
code-transport =
    .Send = pour envoyer m à q : le numéroter, le garder,
    .Route = et l’envoyer par un plus court chemin actif
    .OnData = sur le message n de q : envoyer ACK
    .Deliver = si n est le suivant : le délivrer, puis la suite
    .Early = s’il est en avance : le garder
    .Duplicate = sinon c’est un doublon
    .OnAck = sur ACK(n) de q : oublier les messages jusqu’à n
    .Resend = sans ACK à temps : renvoyer, si p se fie à q
    .Hold = sinon les garder en attendant
code-relay =
    .OnPacket = sur un paquet : envoyer RECEIPT s’il le demande
    .Repeat = l’écarter si ce saut est déjà fait
    .Forward = s’il est pour un autre : faire le saut suivant
    .OnReceipt = sur RECEIPT : le saut est fait
    .Retry = sans RECEIPT à temps : réessayer, 4 fois au plus
code-pdg =
    .OnNews = à chaque période, avis ou signalement de lien :
    .Prune = ne plus se fier aux nœuds sans aller-retour
    .Away = si p est absent : tout autre est partitionné
    .Member = reachable ← p et ceux à qui il se fie, mais
    .Defer = nul n’entre tant qu’un nouveau doit son écho
    .Others = classer tout autre q selon le premier cas vrai :
    .Disconnected = q est dans disc : déconnecté
    .Newcomer = q est un nouveau, à peine entendu : inchangé
    .Heard = q est encore entendu : partitionné
    .Failed = lien non coupé de q à reachable : défaillant
    .Behind = sinon : partitionné
code-hbdp =
    .OnPeriod = à chaque période :
    .Silence = marquer muet un lien de q dont le délai expire
    .Suspect = suspecter q si son écho de p stagne
    .Beat = envoyer HEARTBEAT(derniers relevés, chemins)
    .OnHeartbeat = sur HEARTBEAT de q : marquer le lien actif
    .Keep = garder tout relevé neuf ; ajouter p à son chemin
    .Trust = si l’écho de p chez r a monté : se fier à r
    .Lengthen = si son délai avait expiré : allonger timeout[r]
    .OnLink = quand un lien est dit coupé ou rétabli : le noter
code-ddp =
    .OnMode = quand le mode devient d, ou c après d :
    .Leave = epoch[p] += 1 ; si d : envoyer DISCONNECT
    .Return = si c : envoyer RECONNECT
    .Linger = absent : ne rien relayer ; battre pendant grace
    .OnEpoch = en apprenant une époque plus haute de q :
    .Gone = la garder ; si impaire : ajouter q à disc
    .Back = si paire : retirer q de disc
code-script =
    .Dictate = quand le scénario dicte : donner ses ensembles
    .Release = quand il libère p : donner ceux de PDG
