search = Find a counterexample
    .button = Search
    .subject = { $protocol }, variant “{ $variant }”
    .about = The search draws values, delays, faults and detector mistakes, and aims each fault at a moment of an earlier run. It then shrinks the first failure to a short story.
search-break = May break
    .usual = No assumption
search-property = Look for a failure of
    .usual = Any promised property
search-runs = Runs
    .count = { $thousands ->
        [1000] 1,000,000
       *[other] { $thousands },000
    }
search-status =
    .busy = Searching…
    .shrinking = Found in run { $runs }. Shrinking…
    .found = Found in run { $runs }
    .none = None in { $runs } runs
    .cancelled = Cancelled after { $runs } runs
    .failed = The search could not run in this browser.
search-cancel = Cancel
search-again = Search again
search-results = Results
search-fails = A story that breaks “{ $property }”
search-size = { $nodes ->
        [one] One node
       *[other] { $nodes } nodes
    } and { $events ->
        [0] no fault: the values and the timing are enough.
        [one] one event, out of { $before } at first.
       *[other] { $events } events, out of { $before } at first. None can be left out.
    }
search-broken = { $count ->
        [0] Every assumption holds.
       *[other] It breaks: { $names }.
    }
search-stall = No progress within a bound is not a proof that none comes.
search-open = Open at the failing step
search-repair = Replay on the repaired algorithm
search-covered = { $judged ->
        [0] No run was judged: this scenario is outside the assumptions before any fault. Choose the one that it may break.
       *[other] This is not a proof. { $judged } runs were judged, each with { $bound } ticks to make progress after its faults.
    }
    .faults = Runs with each fault
    .outside = Runs set aside for breaking an assumption

picture-flp = FLP
flp-about = An adversary slows each leader just as it proposes, until the next takes over. It crashes nobody and loses no message.
flp-hold = Hold off { $rounds } more proposals
flp-release = Release now
flp-status = Undecided. Proposals: { $made } made, { $ahead } to come. Crashes: { $crashed }.
    .decided = Decided { $value }, at proposal { $made }.
flp-proposal = { $p }: { $value }
    .about = In round { $round }, { $p } proposes { $value }
valence = What can still be decided?
    .about = Searches the continuations of the moment shown, and offers one run for each value.
valence-status = { $count ->
        [0] From tick { $tick }, none of { $runs } continuations decides.
        [one] From tick { $tick }, { $runs } continuations found one value only. This is not a proof.
       *[other] At tick { $tick }, { $count } values are still possible.
    }
    .busy = Searching from tick { $tick }…
    .decided = At tick { $tick } the decision is taken.
valence-open = Decide { $value }
    .about = { $added ->
        [0] Play the run that decides { $value } if nobody interferes
        [one] Play a run that decides { $value }, with one more event
       *[other] Play a run that decides { $value }, with { $added } more events
    }
