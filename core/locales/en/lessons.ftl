## Lesson and challenge files

expected-sections = each { $key } starts with [[{ $key }]], in double brackets
too-many-sections = “{ $key }” can have at most { $limit } entries
expected-some = “{ $key }” needs at least one entry
expected-name = “{ $key }” needs a name of up to { $most } plain letters, digits and hyphens, not { $found }
guide-unnamed = the file needs a first line such as lesson = "my-lesson" or challenge = "my-challenge"
question-last = the last step asks a question; add a step that reveals the answer
link-guide = the lesson or challenge in the link is not valid: { $cause }
link-no-scenario = there is no built-in scenario “{ $name }”; { $advice }
link-no-lesson = there is no built-in lesson “{ $name }”; { $advice }
link-no-challenge = there is no built-in challenge “{ $name }”; { $advice }
link-no-step = there is no step { $step }: the steps are numbered 1 to { $count }

## Claims

claim-malformed = “{ $claim }” is not a claim such as "p1.decision = 10" or "at 50: agreement = holds"; the tests, with a space on each side, are =, !=, has, lacks, and < or > before a number
claim-unknown = unknown word “{ $word }” in a claim; { $advice }
claim-too-late = the claim is about a tick after the last one, { $last }
claim-false = “{ $claim }” is false at tick { $tick }: the run has { $found }

## Grading

limit-changed = “{ $key }” must stay as the challenge gives it
limit-action = the action “{ $action }” is not allowed
limit-count = too many actions: { $count }, and the limit is { $most }
limit-late = every action must come before tick { $tick }
challenge-trivial = doing nothing passes this challenge
challenge-unsolved = the solution does not pass: { $cause }
