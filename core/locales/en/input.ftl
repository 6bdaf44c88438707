## Files

problem-at = line { $line }, column { $column }: { $cause }
file-too-large = the file is larger than the limit of { $limit } KiB
file-not-text = this is not a text file; a scenario is a TOML file
file-cut-short = the file is cut short in the middle of a character
file-too-new = the file is too new: it has format version { $version }, and this Hearsay reads up to version { $known }; update Hearsay
syntax = this is not valid TOML: { $detail }
syntax-cut-short = the file ends in the middle of an entry and may be cut short: { $detail }
syntax-curly-quotes = this line has curly quotes; TOML needs straight ones (")
no-protocol = the file names no protocol, so it may be empty or cut short; add a line such as protocol = "heartbeat" (known: { $names })
unknown-key = unknown key “{ $key }”; { $advice }
unknown-word = unknown { $key } “{ $word }”; { $advice }
repeated-key = “{ $key }” is given twice
advice-closest = did you mean “{ $name }”?
advice-known = the choices here are { $names }
advice-none = nothing can be set here
expected-integer = “{ $key }” needs a whole number from { $least } to { $most }, not { $found }
expected-flag = “{ $key }” needs true or false, not { $found }
expected-true = “{ $key }” can only be true; remove the event instead
expected-string = “{ $key }” needs text in quotes, not { $found }
expected-list = “{ $key }” needs a list in square brackets, not { $found }
expected-pair = “{ $key }” needs a pair such as [1, 2], not { $found }
expected-table = “{ $key }” needs a table of keys and values, not { $found }
expected-node = “{ $key }” names node { $found }, but the nodes are numbered 1 to { $nodes }
expected-two-nodes = “{ $key }” needs two different nodes, not { $found }
expected-rising = “{ $key }” needs the least delay first, then the most, not { $found }
expected-one-per-node = “{ $key }” needs one entry for each of the { $nodes } nodes, but has { $count }
expected-language = “{ $key }” is not a language code such as fr
expected-groups = “{ $key }” needs at least two groups, none empty, such as [[1, 2], [3]], not { $found }
expected-message = “{ $key }” needs a message name such as "ACK 1>2 #1", between two of the nodes 1 to { $nodes }, not { $found }
expected-events = each event starts with [[event]], in double brackets
too-many-events = a scenario can have at most { $limit } events
no-action = this event has no action, so the file may be cut short; the actions are { $names }
two-actions = this event already has the action “{ $first }”; give “{ $key }” an [[event]] of its own
missing-option = “{ $key }” also needs “{ $option }”
stray-option = “{ $key }” does not go with the action “{ $action }”
node-in-two-groups = { $node } is listed twice in the partition
no-such-link = the network has no link from { $from } to { $to }
cannot-recover = in { $protocol } a crash is final: its nodes have no stable storage to recover from
cannot-corrupt = { $protocol } is not self-stabilising, so its state cannot be corrupted
cannot-suspect = { $protocol } has no failure detector whose suspicions could be forced
threshold-order = the hysteresis needs { $lower } ({ $low }) below { $upper } ({ $high })

## Links

link-empty = the link carries no scenario: the part after # is missing or is not from Hearsay
link-cut-short = the link is cut short; copy it again, up to its last character
link-damaged = the link is damaged: some of its characters were changed or lost
link-too-new = the link is too new: it has format version { $version }, and this Hearsay reads up to version { $known }; update Hearsay
link-too-large = the link’s scenario is larger than the limit of { $limit } KiB
link-scenario = the scenario in the link is not valid: { $cause }
link-digest-differs = This run differs from the one that was shared (digest { $found }, not { $expected }). The link may come from another version of Hearsay.
link-branch = the branch “{ $name }” of the link is not valid: { $cause }
too-many-branches = there can be at most { $limit } branches

## Forms

form-unreadable = “{ $found }” is not a value for “{ $key }”
form-nodes = the number of nodes must be from 1 to { $most }
