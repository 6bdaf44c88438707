## Lists and narration

list-empty = nobody
list-and = { $first } and { $last }
narration = { $me } { $clauses }.
narration-idle = { $me } has nothing to do.
narration-receives = receives { $kind } from { $from }
narration-own = takes its own { $kind }
narration-waiting = It { $waiting }.
narration-crash = It crashes after { $sent ->
        [0] sending nothing
        [one] one message has left
       *[other] { $sent } messages have left
    }.
ending-too-many-messages = The run stopped here: more than { $limit } messages and timers were under way.
ending-too-many-steps = The run stopped here: it reached the limit of { $limit } steps.

## Actions

resource-signal = signal
resource-battery = battery
resource-bandwidth = bandwidth
scope-all-links = all links
scope-link = the link { $one_way ->
        [1] from { $from } to { $to }
       *[0] between { $from } and { $to }
    }
action-crash = { $it } crashes.
action-crash-later = { $it } will crash in the middle of its next sending step.
action-recover = { $it } restarts with its stable storage only.
action-disconnect = The user of { $it } disconnects.
action-reconnect = The user of { $it } reconnects.
action-pause = { $it } freezes.
action-resume = { $it } runs again.
action-signal = The { $resource } of { $it } goes to { $level }{ $over ->
        [0] {""}
       *[other] {" "}over { $over } ticks
    }{ $noise ->
        [0] {""}
       *[other] , give or take { $noise }
    }.
action-partition = The network splits: { $groups }.
action-heal = Every link is mended.
action-cut = A fault cuts { $scope }.
action-mend = A repair mends { $scope }.
action-delay = Delays on { $scope } become { $least } to { $most } ticks.
action-loss = Loss on { $scope } becomes { $it }%.
action-corrupt = The state of { $it } is corrupted.
action-suspect = { $p } is made to suspect { $q }.
action-trust = { $p } is no longer made to suspect { $q }.
message-name = { $kind } no. { $number } from { $from } to { $to }
action-drop = { $message } is dropped.
action-duplicate = { $message } is duplicated.
action-postpone = { $message } is postponed by { $by } ticks.
action-hold = { $message } is held back.
action-deliver = { $message } is delivered at once.

## Variants

variant-repaired = repaired (default)
variant-as-printed = the listing as we read it
variant-overcounting = first repair only
variant-single-threshold = a single threshold

## Nodes and time

condition-up = up
    .about = Runs, and can reach a majority.
condition-partly-connected = partly connected
    .about = Its own detector is in mode p. The arc shows its level.
condition-disconnected = disconnected
    .about = In mode d. Its radio can still send a farewell.
condition-off-air = off the air
    .about = Alive, but nothing goes in or out.
condition-cut-off = cut off
    .about = On a side of a partition that has no majority.
condition-paused = frozen
    .about = Takes no steps until it is resumed.
condition-crashed = crashed
    .about = Stopped. What it sent before still travels.
decided = decided { $value }
now = tick { $tick }
