## Top bar and notices

gallery-open = Choose a scenario
variant = Variant
variant-option = Variant: { $name }
undo = Undo
redo = Redo
theme = Light or dark
other-language = Français
help = Help
share = Share
close = Close
dismiss = Dismiss
link-refused = This link cannot be opened: { $cause }. The open scenario is unchanged.
file-refused = { $name } cannot be opened: { $cause }. The open scenario is unchanged.
file-unreadable = the browser could not read it
edit-refused = This change was not made: { $cause }.

## Stage

stage = Stage
seen-by = Seen by
the-truth = the truth
hint = Press Play, then drag a slider to cause a fault. Click a node to read its code, or a link to cut it.
tick = Tick
in-truth = in truth: { $truth }
opinion-up = believed up
opinion-weak = weak link
opinion-crashed = suspected
opinion-disconnected = seen disconnected
opinion-unreachable = out of reach
opinion-unknown = no opinion
layers = Messages to draw
layer-protocol = The algorithm
layer-routine = Background
link-between = Link { $a } – { $b }

## Faults and actions

faults = Faults
signal = Signal
signal-of = Signal of { $p }
crash-time = Crash at
crash-time-of = Crash time of { $p }
never = never
partition = Partition
partition-whole = joined
partition-cut = split
sides = Far side
side-of = Move { $p } to the other side
delay = Delay
delay-range = { $least } to { $most } ticks
loss = Loss
percent = { $percent }%
actions-on = Actions on { $p }
act-crash = Crash
act-recover = Recover
act-disconnect = Disconnect
act-reconnect = Reconnect
act-pause = Freeze
act-resume = Resume
act-peers = Peers
act-cut = Cut
act-cut-silently = Cut silently
act-cut-one-way = Cut { $from } → { $to } only
act-mend = Mend
act-cut-to = Cut link to { $q }
act-mend-to = Mend link to { $q }
act-suspect = Suspect { $q }
act-trust = Trust { $q }

## The selected node

inspector = Selected node
follow = Follow steps
    .about = When stepping, show the node that acts
pseudocode = Pseudocode
variables = Variables
was = was { $value }

## Verdicts

properties = Properties
verdict-holds = holds
verdict-pending = pending
verdict-violated = violated
verdict-broken = broken
verdict-since = Holds since tick { $tick }.
verdict-at = See tick { $tick }.
theorem-void = An assumption is broken. While it is, the theorem no longer applies.
progress-void = An assumption is broken, so the theorem no longer applies to progress. Safety must hold all the same.
assumptions-hold = { $all ->
        [1] All assumptions hold ({ $count })
       *[0] Other assumptions hold ({ $count })
    }

## Transport

play = Play
pause = Pause
step-forward = Step forward
step-back = Step back
go-start = Go to start
go-end = Go to end
timeline = Timeline
speed = Speed
every-step = Every step
    .about = Stop at heartbeats and other routine steps too
step-count = step { $step }
computing = step { $step } · computing…
mark = Tick { $tick }: { $what }
mark-decision = { $p } decides { $value }.
mark-decides = { $p } decides.
mark-delivery = { $p } delivers { $value }.
mark-violation = { $name } is violated.

## Pictures

pictures = Pictures
grow = Enlarge the picture
shrink = Shrink the picture
picture-beliefs = Beliefs
    .about = What each node believes of the others, against the truth
beliefs-now = Row’s belief of column
beliefs-truth = truth
beliefs-of = Beliefs of { $p } · thin bar: truth · hatched: wrong
picture-traffic = Traffic
    .about = Messages sent over time
traffic-sent = Messages sent
traffic-baseline = With { $protocol }
picture-hysteresis = Hysteresis
    .about = The level over time with its modes, and the loop from level to mode
hysteresis-source = What is measured
hysteresis-own = Level of { $p }
hysteresis-link = Link { $q } → { $p }
hysteresis-loop = Mode by level
hysteresis-single = threshold { $level }
hysteresis-reading = { $level } · { $mode }
hysteresis-transfers = transfers: { $transfers } · with one threshold: { $single }
mode-c = mode c, connected
mode-p = mode p, partly connected
mode-d = mode d, disconnected
threshold-low_down = Falling below low_down enters mode d. Drag to change.
threshold-low_up = Rising above low_up leaves mode d. Drag to change.
threshold-high_down = Falling below high_down leaves mode c. Drag to change.
threshold-high_up = Rising above high_up enters mode c. Drag to change.

## Dialogs

gallery = Scenarios
gallery-search = Search
gallery-none = No scenario matches.
gallery-blank = Blank, with nodes:
gallery-blank-of = { $protocol } with { $nodes } nodes and no faults
file-open = Open a file…
file-save = Save as a file
sharing = Send this run
share-about = The link holds the whole scenario with your changes. It opens the same run, paused at tick { $tick }. Nothing is uploaded.
share-link = Link
share-copy = Copy
share-copied = Copied.
share-copy-failed = The link is selected: copy it with Ctrl+C.
help-nodes = On the stage
help-stage = Labels are messages; faint dots are heartbeats. ✕ marks a message that will be lost, ‖ one that has to wait. A dashed amber link loses messages. Drag a node to move it, and click a link to cut it.
help-diagram = In the space-time diagram
sign-decision = A decision
    .look = ◆
sign-suspects = Starts to suspect p
    .look = ▲ ?p
sign-trusts = Trusts p again
    .look = ▼ +p
sign-change = A new mode or view
    .look = ■
sign-loss = A crash, or a lost message
    .look = ✕
sign-held = A message that is held back
    .look = Dashed arrow
sign-partition = A partition
    .look = Violet band
sign-past = The causal past of the chosen step
    .look = Yellow shade
help-keys = Keyboard
key-play = Play or pause
    .keys = Space or K
key-step = Step back, step forward
    .keys = ← → or J L
key-ends = Go to the start, the end
    .keys = Home End
key-speed = Slower, faster
    .keys = − +
key-undo = Undo, redo
    .keys = Ctrl+Z Ctrl+Y
key-select = Select a node
    .keys = 1 … 9
key-truth = Show the truth again
    .keys = 0
key-move = Move the focused node
    .keys = Alt+arrows
key-dialogs = Scenarios, editor, share, help
    .keys = G E S ?
