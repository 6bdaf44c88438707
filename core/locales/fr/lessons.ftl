## Fichiers de leçons et de défis

expected-sections = chaque entrée « { $key } » commence par [[{ $key }]], entre doubles crochets
too-many-sections = « { $key } » peut avoir au plus { $limit } entrées
expected-some = « { $key } » demande au moins une entrée
expected-name = « { $key } » demande un nom d’au plus { $most } lettres sans accent, chiffres et traits d’union, et non { $found }
guide-unnamed = le fichier doit commencer par une ligne comme lesson = "ma-lecon" ou challenge = "mon-defi"
question-last = la dernière étape pose une question ; ajoutez une étape qui révèle la réponse
link-guide = la leçon ou le défi du lien n’est pas valide : { $cause }
link-no-scenario = il n’y a pas de scénario intégré « { $name } » ; { $advice }
link-no-lesson = il n’y a pas de leçon intégrée « { $name } » ; { $advice }
link-no-challenge = il n’y a pas de défi intégré « { $name } » ; { $advice }
link-no-step = il n’y a pas d’étape { $step } : les étapes vont de 1 à { $count }

## Affirmations

claim-malformed = « { $claim } » n’est pas une affirmation comme "p1.decision = 10" ou "at 50: agreement = holds" ; les tests, entourés d’espaces, sont =, !=, has, lacks, et < ou > devant un nombre
claim-unknown = mot inconnu « { $word } » dans une affirmation ; { $advice }
claim-too-late = l’affirmation porte sur un instant postérieur au dernier, { $last }
claim-false = « { $claim } » est faux à l’instant { $tick } : l’exécution donne { $found }

## Notation

limit-changed = « { $key } » doit rester tel que le défi le donne
limit-action = l’action « { $action } » n’est pas permise
limit-count = trop d’actions : { $count }, pour une limite de { $most }
limit-late = toute action doit précéder l’instant { $tick }
challenge-trivial = ce défi est réussi sans rien faire
challenge-unsolved = la solution échoue : { $cause }
