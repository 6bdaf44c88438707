## Topology

shape-chain = Chain
shape-ring = Ring
shape-star = Star
shape-clusters = Two clusters
shape-complete = Complete
topology-too-many = { $protocol } runs on at most { $most } nodes
topology-last-node = the last node cannot be removed
topology-loop = a link cannot join { $node } to itself
topology-unknown-node = there is no node { $node }: the nodes are numbered 1 to { $nodes }
