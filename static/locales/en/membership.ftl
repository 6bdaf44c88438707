## Editing the network

topology = Edit the network
topology-shape = Shape
topology-nodes = Nodes: { $count }
topology-add-node = Add a node
topology-node = Node to edit
topology-remove-node = Remove { $p }
topology-links = Links of { $p }
topology-one-way = One way only, from { $p }
topology-remove-link = Remove the link
topology-note = Changes apply from tick 0. Events on what is removed go too.

## Layers

layer-membership = Membership
layer-transport = Transport
layer-notices = Disconnection notices
layer-heartbeats = Heartbeats

## The four sets

sets-members = members
sets-failed = failed
sets-disconnected = disconnected
sets-partitioned = partitioned
sets-lost = in no set
dictate = Dictate
dictate-about = Make the detector of { $p } say:
dictate-label = Set of { $q }
dictate-release = Release the detector

## Pictures

picture-lineage = Views
    .about = The history of views: each node is a line, and each view a box around the nodes that install it
lineage-view = View { $view }, first installed at tick { $tick }
lineage-tick = tick
picture-outputs = Detectors
    .about = What each node’s detector says, beside the view that it has installed
outputs-node = Node
outputs-detector = Its detector says
outputs-view = Its installed view
outputs-scripted = dictated
picture-estimates = Estimates
    .about = The joining of two estimates, rule by rule
estimates-none = No two estimates have differed so far.
estimates-first = Go to the first join
estimates-previous = Previous join
estimates-next = Next join
estimates-at = { $p } at tick { $tick }
estimates-own = estimate of { $p }
estimates-detector = its detector
estimates-R1 = members of both
estimates-R2 = unite the other sets
estimates-R3 = disconnected beats failed
estimates-R4 = partitioned beats failed
estimates-Misprint = as printed: empties failed
estimates-R5 = disconnected beats partitioned
picture-graph = Graph
    .about = The network as one node believes it
graph-of = As believed by
graph-live = live
graph-silent = silent
graph-down = reported down
graph-remembered = only remembered
graph-paths = Heartbeats came by
graph-no-paths = It hears nobody.
