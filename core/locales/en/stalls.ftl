## Why a run makes no progress.

stall = { $p } { $wait }; { $cause }.
stall-both = { $first }, and { $second }
stall-crashed = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } crashed
stall-away = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } disconnected
stall-paused = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } frozen
stall-retired = { $nodes } { $nodes_count ->
        [one] has
       *[other] have
    } dropped out
stall-cut-off = { $nodes } { $nodes_count ->
        [one] is
       *[other] are
    } cut off
stall-held = what { $nodes } sent is held back
stall-silence = nothing more is on its way
stall-views = View { $round } has begun and nothing is decided: no primary completes its two round trips before the next one takes over.
stall-rounds = Round { $round } has begun and nothing is decided: each coordinator is suspected before a majority has adopted its value.
stall-waits-detector = waits for its detector to give up on { $nodes }
stall-crowded = In each of the last { $attempts } proposal rounds, at least { $senders } sensors sent at once and collided. A fair coin seldom leaves one sender among so many; back_off = "sweep" lowers their chances until it does.
