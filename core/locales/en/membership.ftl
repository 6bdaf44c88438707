## Partition detection and group membership.

protocol-partition-detector = Partition detector (PDG)
protocol-membership = Group membership

listing-hbdp = Heartbeats with paths (HBDP)
hbdp-Silence =
    .says = finds the link from { $q } silent
hbdp-Suspect =
    .says = suspects { $q } after { $silence } ticks without an echo
hbdp-Beat =
    .routine = sends the newest records it holds
hbdp-Keep =
    .routine = keeps the newer records
hbdp-Trust =
    .says = sees its own heartbeat echoed by { $q }
hbdp-Lengthen =
    .says = lengthens the timeout for { $q } to { $timeout }
hbdp-OnLink =
    .says = is told that the link from { $from } to { $to } is { $up ->
        [1] up
       *[0] down
    }
hbdp-waits = hears { $nodes }, and waits for an echo

listing-ddp = Disconnection notices (DDP)
ddp-Leave =
    .says = announces that it is leaving (epoch { $epoch })
ddp-Return =
    .says = announces that it is back (epoch { $epoch })
ddp-Linger =
    .routine = takes no part while it is away
ddp-Gone =
    .says = learns that { $q } has disconnected
ddp-Back =
    .says = learns that { $q } is back
ddp-waits = waits to be fully connected again

listing-pdg = Partition detector (PDG)
pdg-Away =
    .says = labels all the others partitioned
pdg-Member =
    .says = now reaches { $nodes }
pdg-Disconnected =
    .says = labels { $nodes } disconnected
pdg-Heard =
    .says = labels { $nodes } partitioned (heard, but not reached)
pdg-Failed =
    .says = labels { $nodes } failed
pdg-Behind =
    .says = labels { $nodes } partitioned
pdg-caption = reaches { $count } of { $all }

listing-script = Scripted detector
script-Dictate =
    .says = takes that as its detector’s output
script-Release =
    .says = goes back to what it finds by itself
action-dictate = The detector of { $it } is made to say: failed { $failed }, disconnected { $disconnected }, partitioned { $partitioned }.
action-release = The detector of { $it } is no longer dictated.
dictate-itself = the “dictate” event at tick { $at } lists { $q } in a set of { $p }, but a node always reaches itself
dictate-twice = the “dictate” event at tick { $at } lists { $q } in two sets of { $p }; keep it in one

listing-relay = Relay
relay-Repeat =
    .says = drops this second copy
relay-Forward =
    .says = passes it on to { $next }, bound for { $to }
relay-OnReceipt =
    .routine = knows that the hop is made
relay-Retry =
    .routine = tries the hop to { $next } again

listing-transport = Transport
transport-Early =
    .says = keeps it until the earlier messages of { $q } are in
transport-Duplicate =
    .says = drops it as a duplicate
transport-Route =
    .routine = sends what it had kept
transport-OnAck =
    .routine = forgets what { $q } has received
transport-Resend =
    .routine = resends what { $q } has not acknowledged
transport-Hold =
    .routine = keeps its messages until { $q } is within reach

listing-estimate = Joining estimates
estimate-R1 =
    .says = takes { $nodes } out of the members (R1)
estimate-R2 =
    .says = adds what it is told of { $nodes } (R2)
estimate-R3 =
    .says = prefers disconnected to failed for { $nodes } (R3)
estimate-R4 =
    .says = prefers partitioned to failed for { $nodes } (R4)
estimate-Misprint =
    .says = strikes { $nodes } from the failed (line 7)
estimate-R5 =
    .says = prefers disconnected to partitioned for { $nodes } (R5)

listing-agm = Membership
agm-Init =
    .says = installs a view of itself alone
agm-Greet =
    .says = sends SYMMETRY to { $nodes }
agm-Revise =
    .says = will need another round
agm-Start =
    .says = starts round { $round }
agm-Call =
    .says = calls { $nodes } to it
agm-Synchronised =
    .says = has all its members in this round
agm-Publish =
    .says = sends its estimate to { $nodes }
agm-Propose =
    .says = proposes it to { $c }
agm-OnSynchronize =
    .says = notes that { $q } is in round { $round }
agm-Overtaken =
    .says = { $nodes_count ->
        [0] has nobody to drop
       *[other] drops { $nodes } from the round it is finishing
    }
agm-OnSymmetry =
    .says = { $nodes_count ->
        [0] has nobody to drop
       *[other] drops { $nodes }, for which it was out of reach
    }
agm-Refuse =
    .says = tells { $q } that it is left out of this round
agm-Accept =
    .says = joins the estimate of { $q } to its own
agm-Excluded =
    .says = finds itself left out, so drops { $nodes }
agm-OnPropose =
    .says = keeps the proposal of { $q }
agm-Agreed =
    .says = finds all proposals equal
agm-Spread =
    .says = sends the view to { $nodes }
agm-Whole =
    .says = installs view { $view } of { $nodes }
agm-Partial =
    .says = installs the partial view { $view } of { $nodes }
agm-Again =
    .says = finds it out of date already
agm-Known =
    .says = has installed that view already
agm-Stale =
    .says = has no use for it
agm-caption-view = view { $view }
agm-caption-synchronise = round { $round } · sync
agm-caption-exchange = round { $round } · exchange
agm-waits-round = waits for { $nodes } to enter round { $round }
agm-waits-proposals = waits for { $nodes } to propose the same estimate
agm-waits-view = waits for the view from { $c }

## Properties and assumptions

partition-completeness = Strong partition completeness
    .about = In the end, each detector lists every node outside its partition as failed, disconnected or partitioned.
    .reason = The detector of { $p } has not noticed the loss of { $nodes }.
eventual-partition-accuracy = Eventual partition accuracy
    .about = In the end, no detector suspects a node of its own partition.
    .reason = The detector of { $p } is wrong to rule out { $nodes }.
agm1-1 = AGM1.1 View accuracy
    .about = In the end, the nodes of one partition are members of each other’s views.
    .reason = The view of { $p } lacks { $nodes }.
agm1-2 = AGM1.2 No false label
    .about = In the end, no view lists a node of its holder’s partition as failed, disconnected or partitioned.
    .reason = The view of { $p } is wrong to rule out { $nodes }.
agm2-1 = AGM2.1 View completeness
    .about = In the end, no view has a member outside its holder’s partition.
    .reason = The view of { $p } still has { $nodes }.
agm2-2 = AGM2.2 Outsiders are listed
    .about = In the end, each view lists every live node of another partition as failed, disconnected or partitioned.
    .reason = The view of { $p } does not rule out { $nodes }.
agm3-1 = AGM3.1 Views are shared
    .about = If a correct node installs a view, all its members install it too, or the node moves on.
    .reason = { $p } holds view { $view }, not installed by { $nodes }.
agm3-2 = AGM3.2 Nobody is left behind
    .about = Once a node has left a view, every correct node that installed it leaves it too.
    .reason = { $p } still holds view { $view }, left by { $nodes }.
agm3-3 = AGM3.3 Survivors share a past
    .about = A node that is a member of two successive views has installed the first.
    .reason = { $p } went from view { $old } to { $view } with { $nodes }, which had not installed the first.
agm4 = AGM4 View order
    .about = Views follow one another in a partial order: no chain of successors comes back to its start.
    .reason = { $p } installed view { $view } after { $old }, which closes a cycle.
agm5-1 = AGM5.1 Self-inclusion
    .about = A node is a member of every view that it installs.
    .reason = { $p } installed view { $view } without being a member.
agm5-2 = AGM5.2 Disjoint sets
    .about = No view puts a node in two of its four sets.
    .reason = View { $view } of { $p } has { $nodes } in two sets.
every-node-placed = Every node is placed
    .about = Every view puts every node in one of its four sets.
    .reason = View { $view } of { $p } has { $nodes } in no set.
unique-view-ids = One name, one view
    .about = Nodes that install a view of the same name agree on all four sets.
    .reason = View { $view } is not the same at { $p } as at { $nodes }.
scripts-end = Detectors are left alone
    .about = In the end, the scenario dictates no detector’s output and forces no suspicion.
    .reason = The scenario still speaks for { $nodes }.
