## The consensus course: settings and actions

course-detector = Detector
course-reduction = gossip
    .about = The reduction from weak to strong completeness: nodes share their lists of suspects
course-mistakes = Mistakes
    .about = Mistakes of the oracle
    .value = { $value }%
course-delta = Wait δ
    .about = Timeout δ
    .value = { $value }
course-f = Tolerates
    .about = Crashes tolerated, f
    .value = f = { $value }
course-view_timeout = Timeout
    .about = Timeout of a view
    .value = { $value }
course-backoff = Back-off
    .about = Growth of the timeout
    .value = +{ $value }
course-lead = Lead
    .about = { $p } opens a new view now
course-broadcast = Broadcast
    .about = { $p } broadcasts its value now
course-idle = No node has started yet.
stuck = held up
stuck-title = No progress:
stuck-others = { $count ->
        [one] One more node is stuck
       *[other] { $count } more nodes are stuck
    }

## Pictures

picture-flood = Spread
    .about = From whom each node first had the message, and when
spread-of = { $value } from { $p }
spread-choice = Broadcast shown
spread-none = Nothing is broadcast
spread-count = ✓ delivered by { $count } of { $nodes } · ✕ crashed while sending

picture-vectors = Vectors
    .about = The values that each node knows, round by round
vectors-round = { $round ->
        [0] At the start
       *[other] Round { $round }{ $last ->
            [1] {" "}(∩)
           *[0] {""}
        }
    }
vectors-axes = A row is a node’s vector; a column, one node’s value.
vectors-key =
    .new = learnt
    .kept = known before
    .waiting = still waiting
    .skipped = not waited for
    .erased = erased

picture-classes = Classes
    .about = The eight classes of detectors, and those that this run fits so far
classes-fit = This run, so far
    .holds = fits
    .pending = not yet
    .violated = no
classes-oracle = oracle

picture-timeouts = Timeouts
    .about = False suspicions against detection time, for a range of timeouts
timeouts-false = False suspicions
timeouts-time = Mean ticks to detect
timeouts-note = Each dot is one whole run.
    .undetected = A crash is still unnoticed at the end.
    .oracle = Heartbeats stand in for the oracle.
    .working = Working: { $done } of { $count } runs
    .probe = A crash of { $p } is added at tick { $tick }.

picture-rounds = Rounds
    .about = The coordinator, phases, timestamps and quorums of each round
rounds-title = Round { $round } · { $c } leads{ $state ->
        [decided] {" "}· decided
        [locked] {" "}· value locked
        [failed] {" "}· failed
       *[open] {""}
    }
rounds-phase-1 = 1 estimate
rounds-phase-2 = 2 propose
rounds-phase-3 = 3 reply
rounds-phase-4 = 4 decide
rounds-key =
    .vote = value, timestamp
    .counted = in the quorum
    .ack = ACK
    .nack = NACK
    .waiting = waits

picture-views = Views
    .about = The state of each agent in each view
views-view = View · primary
views-value = Value
views-fate = Result
    .open = open
    .null = null
    .successful = success
    .decided = decided
views-ask = What could the primary of view { $view } propose?
views-hears = If the primary of view { $view } hears
views-heard = Agents heard
views-too-few = it cannot propose:
    .why = it needs { $more ->
        [one] one more agent
       *[other] { $more } more agents
    }.
views-any = { $count ->
        [0] it may propose any value:
       *[other] it may propose { $values } or any other:
    }
    .why = no earlier view can have succeeded.
views-only = it may propose only { $values }:
    .why = view { $view } may have succeeded.

picture-comparison = Compare
    .about = The consensus protocols on the same faults
comparison-column =
    .protocol = Protocol
    .outcome = Outcome
    .time = Ticks to decide
    .rounds = Rounds
    .messages = Messages
comparison-name =
    .consensus-coordinator = Coordinator
    .consensus-symmetric = Symmetric
    .consensus-synchronous = Synchronous
    .consensus-perfect = With P
    .consensus-strong = With S
    .consensus-rotating = With ◇S
    .paxos = Paxos
    .consensus-disconnection = CWD
comparison-agreed = { $values }
comparison-split = { $values }
comparison-blocked = stuck
comparison-abandoned = too long
comparison-open = Open these faults under: { $protocol }
comparison-left-out = { $count ->
        [one] One event does
       *[other] { $count } events do
    } not apply to this protocol
comparison-note = Whole runs, on the same network and faults.
    .background = + the detector’s messages
    .left-out = * without the events that it cannot take
