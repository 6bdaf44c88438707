## The properties and assumptions of the consensus course.

consensus-agreement = Agreement
    .about = Two correct nodes never decide different values.
    .reason = { $p } decided { $first }, but { $q } decided { $second }.
uniform-agreement = Uniform agreement
    .about = Two nodes never decide different values, even if one then crashes.
    .reason = { $p } decided { $first }, but { $q } decided { $second }.
consensus-termination = Termination
    .about = Every correct node decides in the end.
    .reason = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } not decided.
flood-agreement = Agreement
    .about = If one correct node delivers a message, they all do in the end.
    .reason = { $p } delivered { $value }, but { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } not.
flood-validity = Validity
    .about = What a correct node broadcasts, every correct node delivers in the end.
    .reason = { $p } broadcast { $value }, but { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } not delivered it.
flood-integrity = Integrity
    .about = A message is delivered at most once, and only if it was broadcast.
    .reason = { $p } delivered { $twice ->
        [1] { $value } twice
       *[0] { $value }, which nobody broadcast
    }.
class-strong-completeness = Strong completeness
    .about = In the end, every correct node suspects each crashed node.
    .reason = { $q } has crashed, unnoticed by { $nodes }.
class-weak-completeness = Weak completeness
    .about = In the end, some correct node suspects each crashed node.
    .reason = { $q } has crashed, and no live node suspects it.
class-strong-accuracy = Strong accuracy
    .about = No node is suspected before it crashes.
    .reason = { $p } suspected { $q }, which was up.
class-weak-accuracy = Weak accuracy
    .about = One correct node is never suspected.
    .reason = Every live node has been suspected at some time.
class-eventual-strong-accuracy = Eventual strong accuracy
    .about = From some time on, no correct node suspects another.
    .reason = { $p } suspects { $q }, which is up.
class-eventual-weak-accuracy = Eventual weak accuracy
    .about = From some time on, one correct node is suspected by no correct node.
    .reason = Every live node is suspected by another.
one-value-per-view = One value per view
    .about = Invariant 1: all the agents that vote in a view vote for the same value.
    .reason = View { $n } has both { $first } and { $second }.
successful-views-agree = Successful views agree
    .about = Invariant 2: all the views in which a majority votes have the same value.
    .reason = View { $m } succeeded with { $first }, and view { $n } with { $second }.
later-views-follow = Later views follow
    .about = Invariant 3: after a successful view, every view has the same value, or none.
    .reason = View { $m } succeeded with { $first }, but view { $n } has { $second }.

## Assumptions

no-crash = No crash
    .about = Every node is reliable.
    .reason = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } crashed.
at-most-f-crashes = At most f crashes
    .about = No more nodes crash than the number of rounds allows for.
    .reason = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } crashed, and f is { $f }.
correct-majority = A majority is correct
    .about = In the end, more than half of the nodes are up.
    .reason = No majority is left without { $nodes }.
on-the-air = No lasting disconnection
    .about = In the end, every live node can send and receive.
    .reason = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } off the air.
survivors-connected = Correct nodes stay connected
    .about = In the end, a path through correct nodes leads from each to each other.
    .reason = No path of live nodes leads from { $from } to { $to }.
delay-bound = Delays are bounded
    .about = All nodes start at tick 0, and a value takes at most δ from a node to its neighbour.
    .reason = A value took more than δ = { $delta } to go from { $from } to { $to }.
time-for-a-view = Time for a view
    .about = The timeout leaves a primary two round trips, or grows until it does.
    .reason = The timeout stays at { $timeout }, and two round trips can take { $needed }.
detector-class = The detector fits the theorem
    .about = The detector is of the class that the proof needs, or of a stronger one.
    .reason = The proof needs { $needed }, and { $class ->
        [none] timeouts guarantee no accuracy in an asynchronous network
       *[other] { $class } is not that strong
    }.
