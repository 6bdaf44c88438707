## The consensus course.

protocol-reliable-broadcast = Reliable broadcast
protocol-consensus-coordinator = Consensus by a coordinator, without faults
protocol-consensus-symmetric = Symmetric consensus, without faults
protocol-consensus-synchronous = Synchronous consensus
protocol-failure-detectors = Failure detectors
protocol-consensus-perfect = Consensus with P
protocol-consensus-strong = Consensus with S
protocol-consensus-rotating = Consensus with ◇S
protocol-paxos = Paxos

variant-no-relay = what if nobody relays?
variant-f-rounds = what if there are only f rounds?
variant-half-quorum = what if half is a quorum?
variant-forgetful = what if a crash erases votes?
variant-own-value = what if earlier values are ignored?

action-broadcast = { $it } is told to broadcast { $value }.
action-lead = { $it } is told to open a view.
perfect-f-too-large = f ({ $f }) must be below the number of nodes ({ $nodes }), so that one survives
detector-spares-nobody = “scapegoats” must leave out a node: weak accuracy needs one that nobody suspects

listing-flood = Reliable broadcast
flood-Broadcast =
    .says = broadcasts { $value }
flood-Known =
    .says = ignores it, having delivered it already
flood-Relay =
    .says = relays it to its neighbours
flood-Deliver =
    .says = delivers { $value } from { $sender }
flood-caption = delivered { $value }{ $more ->
        [0] {""}
       *[other] {" "}+{ $more }
    }
flood-waits = waits for a message from its neighbours ({ $nodes })

listing-coordinator = Consensus by a coordinator
coordinator-Propose =
    .says = sends its value { $value } to the coordinator
coordinator-Gather =
    .says = notes { $value }
coordinator-Choose =
    .says = picks the smallest value, { $value }
coordinator-Announce =
    .says = sends it to all
coordinator-Decide =
    .says = decides { $value }
coordinator-waits = waits for the decision from { $c }
values-caption = has { $have } of { $all }
values-waits = waits for the { $nodes_count ->
        [one] value
       *[other] values
    } of { $nodes }

listing-symmetric = Symmetric consensus
symmetric-Propose =
    .says = sends its value { $value } to all
symmetric-Gather =
    .says = notes { $value }
symmetric-Decide =
    .says = decides the smallest value, { $value }

listing-synchronous = Synchronous consensus
synchronous-Deadline =
    .says = reaches the deadline with { $have ->
        [one] one value
       *[other] { $have } values
    }
synchronous-Decide =
    .says = decides the smallest value, { $value }
synchronous-waits = waits for the deadline, tick { $deadline }

## Failure detectors

detector-oracle = { $class } oracle
detector-ping = ping
detector-heartbeat = heartbeats
detector-adaptive = adaptive timeout
detector-kill = kill the suspect
detector-caption = { $nodes_count ->
        [1] suspects { $nodes }
        [2] suspects { $nodes }
       *[other] suspects { $nodes_count } nodes
    }

listing-oracle = Oracle (played by the simulator)
oracle-Suspect =
    .says = suspects { $q } on the word of its oracle
oracle-Trust =
    .says = stops suspecting { $q } on the word of its oracle

listing-ping = Ping
ping-Ask =
    .routine = pings the others
ping-Answer =
    .routine = answers it
ping-Suspect =
    .says = suspects { $q } after waiting { $wait } ticks for its answer
ping-Hear =
    .routine = notes it
ping-Trust =
    .says = trusts { $q } again

listing-beat = Heartbeats with a timeout
beat-Beat =
    .routine = sends its heartbeats
beat-Suspect =
    .says = suspects { $q } after waiting { $wait } ticks for its heartbeat
beat-Hear =
    .routine = notes it
beat-Trust =
    .says = trusts { $q } again

listing-adapt = Adaptive timeout
adapt-Lengthen =
    .says = lengthens its timeout for { $q } to { $delta }
adapt-Shorten =
    .says = shortens its timeout for { $q } to { $delta }

listing-kill = Killing the suspect
kill-Kill =
    .says = cuts the power of { $q } to be sure
kill-Shun =
    .routine = ignores it, having killed its sender

listing-reduction = From weak to strong completeness
reduction-Share =
    .routine = sends its list of suspects to all
reduction-Hear =
    .routine = learns nothing from it
reduction-Adopt =
    .says = suspects { $nodes } by hearsay
reduction-Clear =
    .says = stops suspecting { $q }, which has just spoken

## Consensus with a detector

listing-exchange = One round
exchange-Send =
    .says = starts round { $round } by sending { $count ->
        [0] no value
        [one] one value
       *[other] { $count } values
    }
exchange-Skip =
    .says = does not wait for { $nodes }
exchange-Learn =
    .says = learns { $nodes_count ->
        [0] nothing new
        [one] the value of { $nodes }
       *[other] the values of { $nodes }
    }
exchange-caption = round { $round } of { $rounds }
exchange-waits = waits for { $nodes } in round { $round }

listing-perfect = Consensus with P
perfect-Propose =
    .says = proposes { $value }
perfect-Decide =
    .says = decides the first value of its vector, { $value }

listing-strong = Consensus with S
strong-Propose =
    .says = proposes { $value }
strong-Share =
    .says = sends its whole vector to all
strong-Erase =
    .says = erases the { $nodes_count ->
        [one] value
       *[other] values
    } of { $nodes }, which another vector lacks
strong-Decide =
    .says = decides { $value }

listing-rotating = Consensus with ◇S
rotating-Propose =
    .says = proposes { $value }
rotating-Begin =
    .says = starts round { $round }
rotating-Vote =
    .says = sends its estimate { $value } (timestamp { $ts }) to the coordinator { $c }
rotating-Collect =
    .says = has { $have ->
        [one] one estimate
       *[other] { $have } estimates
    }
rotating-Pick =
    .says = proposes { $value } (timestamp { $ts }) to all
rotating-Adopt =
    .says = adopts { $value } with an ACK
rotating-Refuse =
    .says = gives up on { $c } with a NACK
rotating-Tally =
    .says = counts { $acks } ACK against { $nacks } NACK
rotating-Announce =
    .says = broadcasts the decision
rotating-Relay =
    .says = relays it
rotating-Decide =
    .says = decides { $value }

listing-paxos = Paxos
paxos-Restore =
    .says = reads from stable storage that it is in view { $view }
paxos-Timeout =
    .says = { $view ->
        [0] has heard of no view in time
       *[other] finds view { $view } too slow
    }
paxos-Open =
    .says = opens view { $view } as its primary
paxos-Collect =
    .says = has heard { $have ->
        [one] one agent
       *[other] { $have } agents
    }
paxos-Keep =
    .says = proposes { $value }, the value of view { $view }
paxos-Own =
    .says = proposes its own value, { $value }
paxos-Tally =
    .says = counts { $have ->
        [one] one vote
       *[other] { $have } votes
    }
paxos-Announce =
    .says = decides { $value } and tells the others
paxos-Tell =
    .says = answers that { $value } is decided
paxos-Refuse =
    .says = refuses, being already in view { $view }
paxos-Join =
    .says = closes the views before { $view }
paxos-State =
    .says = answers with its state
paxos-Accept =
    .says = votes for { $value } in view { $view }
paxos-Yield =
    .says = gives way to view { $view }
paxos-Decide =
    .says = decides { $value }
paxos-caption = { $leads ->
        [1] leads view
       *[0] view
    } { $view }
paxos-caption-voted = { $leads ->
        [1] leads view
       *[0] view
    } { $view } · { $value }
paxos-waits = waits for the outcome of view { $view }, led by { $c }
paxos-waits-states = has { $have } of the { $need } answers it needs in view { $view }
paxos-waits-votes = has { $have } of the { $need } votes it needs in view { $view }
