## Each has a name, what it means (.about), and why it does not hold (.reason).

connected-agreement = Connected agreement
    .about = Two correct nodes that stay connected never decide different values.
    .reason = { $p } decided { $first }, but { $q } decided { $second }.
connected-termination = Connected termination
    .about = Every correct node that stays connected decides in the end.
    .reason = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } not decided.
validity = Validity
    .about = A decided value is one that some node proposed.
    .reason = { $p } decided { $value }, which nobody proposed.
integrity = Integrity
    .about = A node decides at most once.
    .reason = { $p } decided { $first }, and later { $second }.
neighbour-completeness = Strong completeness
    .about = In the end every connected neighbour of a crashed node suspects it, or sees it disconnected.
    .reason = { $q } has crashed, unnoticed by { $nodes }.
eventual-weak-accuracy = Eventual weak accuracy
    .about = From some time on, one correct node is suspected by no correct node.
    .reason = Every live node is suspected by another.
counters-never-fall = Counters never fall
    .about = A heartbeat counter only goes up.
    .reason = The counter of { $p } for { $q } fell from { $before } to { $after }.
counters-bounded = Counters of crashed nodes stop
    .about = After a crash, only the heartbeats already under way can move the counter.
    .reason = The counter of { $p } for the crashed { $q } rose from { $before } to { $after } without as many heartbeats.
weak-disconnection-completeness = Weak disconnection completeness
    .about = In the end, some connected node sees each disconnected node as such.
    .reason = Nobody sees that { $q } is disconnected.
strong-disconnection-completeness = Strong disconnection completeness
    .about = In the end, every connected node sees each disconnected node as such.
    .reason = { $q } is disconnected, unnoticed by { $nodes }.
strong-disconnection-accuracy = Strong disconnection accuracy
    .about = No node is seen disconnected before it has disconnected.
    .reason = { $p } sees { $q } disconnected, which never was.
reconnections-seen = Reconnections are seen
    .about = In the end, no connected node is seen disconnected by another.
    .reason = { $q } is back, but { $p } still sees it disconnected.
no-ping-pong = No ping-pong
    .about = A level that wobbles around one threshold changes the mode at most once.
    .reason = { $p } changed mode and back while the level stayed between { $lowest } and { $highest }, around the threshold { $threshold }.

## Assumptions

connected-majority = A majority stays
    .about = More than half of the nodes never crash and never disconnect.
    .reason = No majority is left without { $nodes }.
accurate-detector = The detector settles
    .about = In the end, one connected node is suspected by no other (◇S).
    .reason = Every connected node is suspected by another.
reliable-links = Reliable links
    .about = Every message to a live node arrives exactly once.
    .reason = { $message } { $fate ->
        [lost] was lost
        [held] is held back
       *[duplicated] was duplicated
    }.
no-partition = No lasting partition
    .about = Every link between live nodes works in the end.
    .reason = Nothing gets from { $from } to { $to }.
complete-network = Complete network
    .about = Every node has a link to every other.
    .reason = There is no link from { $from } to { $to }.
loss-ends = Loss ends
    .about = Links stop losing messages in the end. Otherwise any timeout can expire on a live node.
    .reason = The link from { $from } to { $to } loses messages.
pauses-end = Pauses end
    .about = A live node keeps taking steps.
    .reason = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } frozen.
one-stays-connected = One node stays connected
    .about = At least one correct node never disconnects.
    .reason = Every node has crashed or disconnected at some time.
time-to-announce = Time to announce
    .about = A node reaches mode d while it can still send its notice.
    .reason = { $nodes } went off the air without warning.
thresholds-apart = Thresholds far enough apart
    .about = Each gap between thresholds, and to 0 and 100, is wider than the wobble ε. Only the two middle thresholds may be closer.
    .reason = One gap is { $gap }, and ε is { $epsilon }.
