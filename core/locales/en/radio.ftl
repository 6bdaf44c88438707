## Sensors on a radio with collisions.

protocol-radio-broadcast = Radio broadcast in one round
protocol-radio-broadcast-eventual = Radio broadcast with veto rounds
protocol-radio-maximum = Maximum by radio (MAX)
protocol-radio-values = Radio broadcast of values
variant-no-veto = what if there are no veto rounds?

listing-medium = The radio
medium-Received =
    .says = receives a message
medium-Collision =
    .says = detects a collision
medium-Missed =
    .says = hears silence although a sensor sent
medium-Silence =
    .says = hears silence
medium-FalseAlarm =
    .says = detects a collision although nobody sent
medium-Phantom =
    .says = receives a message that nobody sent

listing-one-round = Broadcast in one round
one-round-Send =
    .says = has something to broadcast, so it sends
one-round-Yes =
    .says = decides true
one-round-No =
    .says = decides false

listing-back-off = Back-off
back-off-Active =
    .says = wins its 1 in { $odds } chance to send
back-off-Inactive =
    .says = backs off

listing-veto = Broadcast with veto rounds
veto-Propose =
    .says = proposes true
veto-Adopt =
    .says = takes true as its estimate
veto-Doubt =
    .says = will object to any decision
veto-Keep =
    .says = keeps the estimate { $estimate ->
        [1] true
       *[0] false
    }
veto-VetoFalse =
    .says = sends a veto against deciding false
veto-FalseStands =
    .says = is ready to decide, since nobody vetoes false
veto-VetoTrue =
    .says = sends a veto against deciding true
veto-TrueStands =
    .says = is ready to decide, since nobody vetoes true
veto-Object =
    .says = sends, to say that it is not ready
veto-Decide =
    .says = decides { $estimate ->
        [1] true
       *[0] false
    }
veto-Again =
    .says = starts again

listing-max = Maximum (MAX)
max-Longer =
    .says = sends, because its value has more than { $r ->
        [one] one bit
       *[other] { $r } bits
    }
max-Next =
    .says = concludes that some value has more than { $r ->
        [one] one bit
       *[other] { $r } bits
    }
max-Size =
    .says = concludes that the maximum has { $size ->
        [one] one bit
       *[other] { $size } bits
    }
max-SendOne =
    .says = sends, because its bit { $i } is 1
max-One =
    .says = sets bit { $i } of the maximum to 1
max-DropOut =
    .says = drops out of the race
max-Confirm =
    .says = needs one more round to confirm that bit { $i } is 0
max-SendZero =
    .says = sends, to confirm that its bit { $i } is 0
max-Zero =
    .says = sets bit { $i } of the maximum to 0
max-Restart =
    .says = starts again, since no contender is left
max-Overlook =
    .says = overlooks that no contender is left
max-Return =
    .says = { $max ->
        [0] finds that nobody proposes a value
       *[other] takes { $max } as the maximum
    }

listing-values = Broadcast of values
values-Deliver =
    .says = delivers it
values-Withdraw =
    .says = withdraws its own value
values-Decide =
    .says = decides { $count ->
        [0] the empty set
        [one] the one value delivered
       *[other] the { $count } values delivered
    }

radio-caption-wants = { $wants ->
        [1] wants to send
       *[0] nothing to send
    }
radio-caption-estimate = { $estimate ->
        [1] true
       *[0] false
    }{ $ready ->
        [1] {" "}· ready
       *[0] {""}
    }
radio-caption-race = { $value ->
        [0] no value
       *[other] holds { $value }
    }{ $out ->
        [1] {" "}· out
       *[0] {""}
    }
radio-caption-flag = decided { $flag ->
        [1] true
       *[0] false
    }
radio-caption-decided = decided { $decision }
radio-caption-values = decided { $count } values

## Phases. A .short fits a column of the raster.

radio-phase-broadcast = Broadcast
    .short = send
radio-phase-propose = Proposal
    .short = propose
radio-phase-veto-false = Veto against false
    .short = veto false
radio-phase-veto-true = Veto against true
    .short = veto true
radio-phase-finish = Is anyone not ready?
    .short = ready?
radio-phase-length = Phase 1: more than { $bit ->
        [one] one bit
       *[other] { $bit } bits
    }?
    .short = length > { $bit }
radio-phase-one = Phase 2: is bit { $bit } a 1?
    .short = bit { $bit } = 1
radio-phase-zero = Phase 2: is bit { $bit } a 0?
    .short = bit { $bit } = 0

## Properties

radio-agreement = Agreement
    .about = No two sensors decide differently, even if they crash afterwards.
    .reason = { $p } decided { $first }, but { $q } decided { $second }.
radio-termination = Termination
    .about = Every correct sensor decides in the end.
    .reason = { $p } { $others ->
        [0] has
        [one] and one other have
       *[other] and { $others } others have
    } not decided.
radio-broadcast-validity = Validity
    .about = The decision is true if a correct sensor wanted to broadcast, and false if no sensor did.
    .reason = { $p } decided { $decision }, but { $why }.
radio-maximum-validity = Validity
    .about = The decision is some sensor’s value, and no correct sensor has a larger one.
    .reason = { $p } decided { $decision }, but { $why }.
radio-values-validity = Validity
    .about = The decided set has the value of every correct sensor, and only proposed values.
    .reason = { $p } decided { $decision }, but { $why }.
radio-flag = { $flag ->
        [1] true
       *[0] false
    }
radio-invented-flag = nobody wanted to broadcast
radio-invented-value = nobody proposed { $value }
radio-left-out = { $q }, which is up, proposed { $value }
simultaneous-decision = Simultaneous decision
    .about = All live sensors decide in the same round.
    .reason = { $p } decided in round { $round }, and { $q } did not.

## Assumptions

radio-completeness = Every collision is detected
    .about = Completeness: when a sensor sends, each listener receives or detects a collision.
    .reason = { $p } heard silence in round { $round }, although a sensor sent.
radio-accuracy = No false alarms
    .about = Accuracy: a collision is reported only in a round in which a sensor sent.
    .reason = { $p } detected a collision in round { $round }, although nobody sent.
radio-eventual-accuracy = False alarms end
    .about = Eventual accuracy: from some round on, a collision is reported only when a sensor sent.
    .reason = False alarms go on to the end of the run.
radio-integrity = No message from nowhere
    .about = Integrity: a sensor receives only in a round in which a sensor sent.
    .reason = { $p } received in round { $round }, although nobody sent.
radio-collisions-end = A lone sender gets through
    .about = From some round on, a sensor that sends alone is received by all.
    .reason = A lone sender can suffer collisions to the end of the run.

## Actions and refusals

action-hear = In this round { $it } is made to { $outcome ->
        [silence] hear silence
        [received] receive a message
       *[collision] detect a collision
    }.
action-collisions = The collision rate becomes { $it }%.
action-false_alarms = The rate of false alarms becomes { $it }%.
action-misses = The detectors now miss { $it }% of collisions.
action-stabilise_at = The radio stabilises in round { $it }.
radio-needs-detector = “{ $rate }” above 0 needs detector = "{ $needed }"
radio-no-network = “{ $key }” has no meaning on the radio, which has rounds and no links; its settings are under [params]
radio-network-param = “{ $key }” is not a network setting on the radio; set “{ $param }” under [params]
radio-in-step = sensors keep to synchronous rounds, so none can pause or resume
radio-no-links = sensors share one radio and have no links; use “partition” and “heal”
radio-no-messages = a radio message has no name and no one receiver; use “hear” to choose what a sensor hears
cannot-pause = in { $protocol }, { radio-in-step }
cannot-resume = in { $protocol }, { radio-in-step }
cannot-signal = in { $protocol }, sensors measure no resource; use “disconnect” to take one off the air
cannot-cut = in { $protocol }, { radio-no-links }
cannot-mend = in { $protocol }, { radio-no-links }
cannot-delay = in { $protocol }, a message is heard in its own round or never, so there is no delay to set
cannot-loss = in { $protocol }, only collisions lose messages; use “collisions” or “misses”
cannot-drop = in { $protocol }, { radio-no-messages }
cannot-duplicate = in { $protocol }, { radio-no-messages }
cannot-postpone = in { $protocol }, { radio-no-messages }
cannot-hold = in { $protocol }, { radio-no-messages }
cannot-deliver = in { $protocol }, { radio-no-messages }
