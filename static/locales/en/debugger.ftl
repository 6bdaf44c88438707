## The diagram and the log

picture-space-time = Space-time
    .about = Space-time diagram. Drag or use the arrow keys to pan. The log lists the same events.
zoom-in = Zoom in
zoom-out = Zoom out
zoom-all = Show the whole run
picture-log = Log
log-search = Search the events
log-lost = { $kind } to { $to } is lost
log-count = { $count ->
        [one] 1 event
       *[other] { $count } events
    }
log-searching = { $count } so far · { $percent }%

## The card in focus

details = Details
why = Why?
why-outcome = The outcome
why-last-word = The last word before the silence
why-fault = From outside the algorithm
why-earlier = The chain goes back further than this.
focus-close = Close the card
focus-step = Step { $step }
focus-clock = Vector clock
focus-changes = Changes
focus-received = Received
focus-sent = Sent
message-absent = This message is not sent in this run.
message-sent = Sent at tick { $tick }.
message-arrives = Arrives at tick { $tick }.
message-received = Received at tick { $tick }.
message-lost = Lost at tick { $tick }.
message-never = It does not arrive in this run.
message-travelling = It is on its way now.
message-held = It is held back now.
message-waiting = It waits for a link or for a node.
message-unsent = Not sent yet: acting on it goes to the step that sends it.
message-over = Its way is over: acting on it goes back to the step that sent it.
message-drop = Drop
message-hold = Hold
message-duplicate = Duplicate
message-deliver = Deliver next
message-postpone = Delay by
    .ticks = Ticks of delay
    .unit = ticks
    .range = A delay is a whole number of ticks, from 1 to { $most }.

## Stops and branches

until = Run until
until-decision = The next decision
until-view = The next view or leader
until-mode = The next mode change
until-suspicion = The next suspicion
until-violation = The next violation
until-breakpoint = The next breakpoint
until-busy = Searching…
until-none = { $what }: there is none from here to the end of the run.
until-not-yet = { $what }: there is none in the part of the run computed so far.
breakpoints = { $count ->
        [0] Click a line of pseudocode to set a breakpoint.
        [one] One breakpoint is set. Playing stops there too.
       *[other] { $count } breakpoints are set. Playing stops there too.
    }
breakpoint = Click to set or clear a breakpoint
branches = Branches
    .about = Acting in the past starts a new branch and keeps the old future here.
branches-full = There are already { $limit } branches, so this one was changed in place. Undo brings it back.
branch-switch = Show branch { $name }
branch-rename = Name of branch { $name }
branch-delete = Delete branch { $name }
branch-fork = New branch from here
compare = Compare two branches
compare-side = Branch on side { $side }
compare-busy = Comparing the runs…
compare-same = The two runs are the same.
compare-parting = The runs first differ at step { $step }, tick { $tick }.
compare-end = At the end of the run
compare-too-long = This run is too long to compare to its end.

## The editor and the library

editor = Edit the scenario
editor-scenario = Scenario
editor-title = Title
editor-description = Description
editor-protocol = Protocol
editor-nodes = Nodes
editor-values = Values
editor-seed = Seed
editor-until = Length in ticks
editor-network = Network
editor-delay = Delay: least, most
editor-loss = Loss in percent
editor-stabilisation = Stable from tick
editor-params = Parameters
editor-events = Events, by tick
editor-no-events = None yet. Use the sliders and buttons of the page, or write them in the text.
editor-more = Show more
editor-source = File text
editor-show = Go to the line
editor-discard = Discard this text
event-move = Tick of: { $what }
event-remove = Remove: { $what }
library = My library
library-add = Add to my library
library-added = Added. It is at the top of the gallery.
library-full = Not added: this browser’s storage is full or blocked. Save a file instead.
library-remove = Remove { $name }
library-restore = Put back { $name }
library-unreadable = A scenario that cannot be read
share-branches = Include the other branches

## Exports

export = Export
export-now = As on the screen
export-range = Over a range of time
export-from = From tick
export-to = To tick
export-of-stage = Stage
export-of-picture = Picture shown
export-of-diagram = Space-time diagram
export-of-levels = Levels and modes
export-of-traffic = Traffic
export-of-events = Events
export-refused = Not exported: { $cause }.
export-failed = the browser could not make the file
export-table = The picture shown is a table or a list, not a drawing: select its text to copy it.
editor-events-removed = Events that no longer fit were removed: { $count }. Undo brings them back.
