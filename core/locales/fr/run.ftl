## Listes et récit

list-empty = personne
list-and = { $first } et { $last }
narration = { $me } { $clauses }.
narration-idle = { $me } n’a rien à faire.
narration-receives = reçoit { $kind } de { $from }
narration-own = traite son propre { $kind }
narration-waiting = Il { $waiting }.
narration-crash = Il tombe en panne { $sent ->
        [0] sans avoir rien envoyé
        [one] après le départ d’un message
       *[other] après le départ de { $sent } messages
    }.
ending-too-many-messages = L’exécution s’arrête ici : plus de { $limit } messages et temporisateurs étaient en cours.
ending-too-many-steps = L’exécution s’arrête ici : elle a atteint la limite de { $limit } pas.

## Actions

resource-signal = signal
resource-battery = batterie
resource-bandwidth = bande passante
scope-all-links = tous les liens
scope-link = le lien { $one_way ->
        [1] de { $from } vers { $to }
       *[0] entre { $from } et { $to }
    }
action-crash = { $it } tombe en panne.
action-crash-later = { $it } tombera en panne au milieu de son prochain envoi.
action-recover = { $it } redémarre avec sa seule mémoire stable.
action-disconnect = L’utilisateur de { $it } se déconnecte.
action-reconnect = L’utilisateur de { $it } se reconnecte.
action-pause = { $it } se fige.
action-resume = { $it } repart.
action-signal = Le niveau de { $resource } de { $it } passe à { $level }{ $over ->
        [0] {""}
       *[other] {" "}en { $over } tics
    }{ $noise ->
        [0] {""}
       *[other] , à { $noise } près
    }.
action-partition = Le réseau se partitionne : { $groups }.
action-heal = Tous les liens sont rétablis.
action-cut = Une faute coupe { $scope }.
action-mend = Une réparation rétablit { $scope }.
action-delay = Sur { $scope }, les délais vont désormais de { $least } à { $most } tics.
action-loss = Sur { $scope }, les pertes passent à { $it } %.
action-corrupt = L’état de { $it } est corrompu.
action-suspect = { $p } est forcé de suspecter { $q }.
action-trust = { $p } n’est plus forcé de suspecter { $q }.
message-name = { $kind } nº { $number } de { $from } vers { $to }
action-drop = Le message { $message } est perdu.
action-duplicate = Le message { $message } est dupliqué.
action-postpone = Le message { $message } est retardé de { $by } tics.
action-hold = Le message { $message } est retenu.
action-deliver = Le message { $message } est livré sur-le-champ.

## Variantes

variant-repaired = corrigée (par défaut)
variant-as-printed = le texte tel que nous le lisons
variant-overcounting = première correction seule
variant-single-threshold = un seul seuil

## Nœuds et temps

condition-up = en marche
    .about = Fonctionne et peut joindre une majorité.
condition-partly-connected = connexion partielle
    .about = Son détecteur est en mode p. L’arc montre son niveau.
condition-disconnected = déconnecté
    .about = En mode d. Sa radio peut encore annoncer son départ.
condition-off-air = radio coupée
    .about = Vivant, mais rien n’entre ni ne sort.
condition-cut-off = isolé
    .about = Dans une partition, du côté qui n’a pas la majorité.
condition-paused = figé
    .about = Ne fait aucun pas avant d’être relancé.
condition-crashed = en panne
    .about = Arrêté. Ce qu’il a déjà envoyé continue sa route.
decided = a décidé { $value }
now = instant { $tick }
