## Exports and the space-time diagram

ending-too-long-to-record = Only the first { $limit } steps of this run are recorded. The command “hearsay run” takes it to its end.
export-empty-range = the range from tick { $from } to tick { $to } is empty; the run covers ticks 0 to { $last }
export-too-many-events = this would be more than { $limit } events; choose a time range, such as ticks { $from } to { $fits }
export-too-many-arrows = this would be more than { $limit } arrows; choose a time range, such as ticks { $from } to { $fits }
export-no-levels = { $protocol } has no connectivity detector, so it has no levels to plot
export-traffic = Messages sent
diagram-thinned = 1 message in { $one_in } is drawn
diagram-no-routine = background messages are too dense to draw
diagram-some-nodes = { $shown } of the nodes are drawn
