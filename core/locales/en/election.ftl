## Self-stabilising leader election.

protocol-election = Self-stabilising leader election
variant-short-timeout = what if the timeout is kδ?

listing-election = Election
election-Adopt =
    .says = takes { $q } as its leader
election-Insist =
    .says = stays leader, being smaller than { $q }
election-Reset =
    .routine = resets its receive timer
election-Pass =
    .routine = advances its timers
election-Send =
    .says = takes itself for the leader, so it sends ALIVE to the others
election-Claim =
    .says = gives up on the silent p{ $leader } and claims the lead
election-caption = { $leads ->
        [1] leader
       *[0] follows p{ $leader }
    }

convergence = Convergence
    .about = In the end, all live nodes follow the same live node.
    .reason = { $case ->
        [unstarted] { $p } has not started.
        [absent] All follow p{ $first }, which is not a live node.
       *[split] { $p } follows p{ $first }, but { $q } follows p{ $second }.
    }
closure = Closure
    .about = Once all have followed one leader for kδ + δ ticks, only a new fault makes a node leave it.
    .reason = With no fault, { $p } left the settled leader { $leader } for p{ $second }.
communication-efficiency = Only n − 1 links
    .about = In the end only the leader sends, so only its n − 1 links are in use.
    .reason = { $links ->
        [0] No link is in use: nobody has sent in the last kδ ticks.
       *[other] { $nodes } use { $links } links, not { $least }.
    }
election-timely-links = Delays within δ
    .about = In the end, every message arrives within δ ticks.
    .reason = A message from { $from } to { $to } can take more than { $delta } ticks.
election-on-the-air = Live nodes are on the air
    .about = In the end, every live node can send and receive.
    .reason = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } off the air.

action-junk = Junk ALIVE messages appear on their way to { $it }.
election-beyond-delta = delays must lie within 1 to delta ({ $delta }), but [network] lets them reach { $most }; use a “delay” event to break the bound during the run
