## Detectors and consensus for mobile nodes.
## A line's .says is its clause in the narration; .routine is told only when
## no line of the step has a .says.

protocol-heartbeat = Heartbeats (HB)
protocol-connectivity = Connectivity detector (CD)
protocol-disconnection = Disconnection detector (DD)
protocol-heartbeat-disconnection = Heartbeats with disconnection (HBD)
protocol-link-quality = Link quality
protocol-consensus-disconnection = Consensus with disconnection (CWD)

listing-hb = Heartbeats (HB)
hb-Beat =
    .routine = sends its heartbeats
hb-Count =
    .routine = counts it

listing-watch = Timeouts
watch-Suspect =
    .says = suspects { $q } after { $silence } ticks of silence
watch-Retract =
    .says = withdraws its suspicion, lengthening the timeout for { $q } to { $timeout }

listing-cd = Connectivity (CD)
cd-Sample =
    .routine = reads its level, { $r }
cd-Below =
    .says = finds its level below the threshold, so enters mode d
cd-Above =
    .says = finds its level back above the threshold, so enters mode c

listing-hysteresis = Hysteresis
hysteresis-AtoB =
    .says = reads { $r }, which moves it to state B without a change of mode
hysteresis-BtoC =
    .says = reads { $r }, above low_up, which means state C and mode p
hysteresis-BtoA =
    .says = reads { $r }, below low_down, which means state A and mode d
hysteresis-CtoD =
    .says = reads { $r }, above high_up, which means state D and mode c
hysteresis-CtoB =
    .says = reads { $r }, which moves it to state B without a change of mode
hysteresis-DtoE =
    .says = reads { $r }, which moves it to state E without a change of mode
hysteresis-EtoF =
    .says = reads { $r }, below high_down, which means state F and mode p
hysteresis-EtoD =
    .says = reads { $r }, above high_up, which means state D and mode c
hysteresis-FtoA =
    .says = reads { $r }, below low_down, which means state A and mode d
hysteresis-FtoE =
    .says = reads { $r }, which moves it to state E without a change of mode

listing-client = Application
client-Remote =
    .routine = sends a request to its server
client-Journal =
    .routine = keeps a request in its journal
client-Fetch =
    .says = asks its server for the state that the proxy needs
client-Replay =
    .says = sends back its journal of { $requests ->
        [one] one request
       *[other] { $requests } requests
    }
client-Serve =
    .says = answers with its state
client-Apply =
    .routine = serves it
client-Load =
    .routine = loads it into its proxy
client-caption = { $transfers ->
        [one] 1 transfer
       *[other] { $transfers } transfers
    }

listing-dd = Disconnection (DD)
dd-Leave =
    .says = announces that it is leaving (notice { $n })
dd-Return =
    .says = announces that it is connected (notice { $n })
dd-Add =
    .says = now sees { $q } disconnected
dd-Remove =
    .says = now sees { $q } connected
dd-Ignore =
    .says = ignores it, because its number { $n } is not above { $known }
dd-Learn =
    .says = learns from gossip that { $q } is { $gone ->
        [1] disconnected
       *[0] back
    }

dd-caption-unannounced = no notice until mode c

listing-gossip = Reduction
gossip-Share =
    .routine = passes on the notices it knows

listing-hbd = Heartbeats (HBD)
hbd-Beat =
    .routine = sends heartbeats to the nodes it sees connected
hbd-Count =
    .routine = counts it

listing-link = Link quality
link-Beat =
    .routine = sends a heartbeat
link-Note =
    .routine = notes it
link-Measure =
    .says = checks the link from { $q }

listing-cwd = Consensus (CWD)
cwd-Propose =
    .says = proposes { $value }
cwd-NextRound =
    .says = starts round { $round }
cwd-SendEstimate =
    .says = sends its estimate to the coordinator { $c }
cwd-Collect =
    .says = has { $have ->
        [one] one estimate
       *[other] { $have } estimates
    }
cwd-Pick =
    .says = proposes { $value } (timestamp { $ts }) to all
cwd-Adopt =
    .says = adopts { $value }
cwd-Ack =
    .says = sends ACK
cwd-Nack =
    .says = gives up on { $c } with a NACK
cwd-Tally =
    .says = counts { $acks } ACK against { $nacks } NACK
cwd-Announce =
    .says = broadcasts the decision
cwd-Relay =
    .says = relays it
cwd-Decide =
    .says = decides { $value }
cwd-Leave =
    .says = drops out of the consensus
cwd-Exclude =
    .says = leaves { $nodes } out of the consensus
cwd-caption-left = dropped out
cwd-waits-in-vain = cannot lead: too many nodes have left

caption-proposes = proposes { $value }
caption-round = { $leads ->
        [1] leads round
       *[0] round
    } { $round } · { $value }
waits-estimates = has { $have } of the { $need } estimates it needs
waits-replies = has { $have } of the { $need } replies it needs
waits-proposal = waits for a proposal from { $c }
