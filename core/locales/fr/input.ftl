## Fichiers

problem-at = ligne { $line }, colonne { $column } : { $cause }
file-too-large = le fichier dépasse la limite de { $limit } Kio
file-not-text = ce n’est pas un fichier texte ; un scénario est un fichier TOML
file-cut-short = le fichier est tronqué au milieu d’un caractère
file-too-new = le fichier est trop récent : son format est en version { $version }, et ce Hearsay lit jusqu’à la version { $known } ; mettez Hearsay à jour
syntax = ce n’est pas du TOML valide : { $detail }
syntax-cut-short = le fichier s’arrête au milieu d’une entrée et semble tronqué : { $detail }
syntax-curly-quotes = cette ligne contient des guillemets typographiques ; TOML demande des guillemets droits (")
no-protocol = le fichier ne nomme aucun protocole, il est peut-être vide ou tronqué ; ajoutez une ligne comme protocol = "heartbeat" (connus : { $names })
unknown-key = clé inconnue « { $key } » ; { $advice }
unknown-word = valeur inconnue « { $word } » pour « { $key } » ; { $advice }
repeated-key = « { $key } » figure deux fois
advice-closest = vouliez-vous dire « { $name } » ?
advice-known = les choix possibles ici sont { $names }
advice-none = il n’y a rien à régler ici
expected-integer = « { $key } » demande un entier de { $least } à { $most }, et non { $found }
expected-flag = « { $key } » demande true ou false, et non { $found }
expected-true = « { $key } » ne peut valoir que true ; supprimez plutôt l’événement
expected-string = « { $key } » demande un texte entre guillemets, et non { $found }
expected-list = « { $key } » demande une liste entre crochets, et non { $found }
expected-pair = « { $key } » demande une paire comme [1, 2], et non { $found }
expected-table = « { $key } » demande une table de clés et de valeurs, et non { $found }
expected-node = « { $key } » désigne le nœud { $found }, mais les nœuds vont de 1 à { $nodes }
expected-two-nodes = « { $key } » demande deux nœuds différents, et non { $found }
expected-rising = « { $key } » demande le plus petit délai puis le plus grand, et non { $found }
expected-one-per-node = « { $key } » demande une entrée pour chacun des { $nodes } nœuds, mais en a { $count }
expected-language = « { $key } » n’est pas un code de langue comme fr
expected-groups = « { $key } » demande au moins deux groupes non vides, comme [[1, 2], [3]], et non { $found }
expected-message = « { $key } » demande un nom de message comme "ACK 1>2 #1", entre deux des nœuds 1 à { $nodes }, et non { $found }
expected-events = chaque événement commence par [[event]], entre doubles crochets
too-many-events = un scénario compte au plus { $limit } événements
no-action = cet événement n’a pas d’action, le fichier est peut-être tronqué ; les actions sont { $names }
two-actions = cet événement a déjà l’action « { $first } » ; donnez à « { $key } » son propre [[event]]
missing-option = « { $key } » demande aussi « { $option } »
stray-option = « { $key } » ne va pas avec l’action « { $action } »
node-in-two-groups = { $node } figure deux fois dans la partition
no-such-link = le réseau n’a pas de lien de { $from } vers { $to }
cannot-recover = dans { $protocol } une panne est définitive : les nœuds n’ont pas de mémoire stable d’où repartir
cannot-corrupt = { $protocol } n’est pas auto-stabilisant, son état ne peut donc pas être corrompu
cannot-suspect = { $protocol } n’a pas de détecteur de pannes dont on puisse forcer les suspicions
threshold-order = l’hystérésis demande que { $lower } ({ $low }) soit sous { $upper } ({ $high })

## Liens

link-empty = le lien ne contient pas de scénario : la partie après # manque ou ne vient pas de Hearsay
link-cut-short = le lien est tronqué ; copiez-le de nouveau, jusqu’à son dernier caractère
link-damaged = le lien est abîmé : certains de ses caractères ont été modifiés ou perdus
link-too-new = le lien est trop récent : son format est en version { $version }, et ce Hearsay lit jusqu’à la version { $known } ; mettez Hearsay à jour
link-too-large = le scénario du lien dépasse la limite de { $limit } Kio
link-scenario = le scénario du lien n’est pas valide : { $cause }
link-digest-differs = Cette exécution diffère de celle qui a été partagée (empreinte { $found } au lieu de { $expected }). Le lien vient peut-être d’une autre version de Hearsay.
link-branch = la branche « { $name } » du lien n’est pas valide : { $cause }
too-many-branches = il ne peut y avoir plus de { $limit } branches

## Formulaires

form-unreadable = « { $found } » n’est pas une valeur pour « { $key } »
form-nodes = le nombre de nœuds doit aller de 1 à { $most }
