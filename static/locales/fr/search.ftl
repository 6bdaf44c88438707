search = Trouver un contre-exemple
    .button = Chercher
    .subject = { $protocol } · Variante : { $variant }
    .about = La recherche tire au sort valeurs, délais, fautes et erreurs du détecteur, et dirige chaque faute sur un moment d’une exécution précédente. Elle réduit ensuite le premier échec à une courte histoire.
search-break = Peut enfreindre
    .usual = Aucune hypothèse
search-property = Mettre en défaut
    .usual = Toute propriété promise
search-runs = Exécutions
search-status =
    .busy = Recherche…
    .shrinking = Trouvé à l’exécution { $runs }. Réduction…
    .found = Trouvé à l’exécution { $runs }
    .none = Aucun en { $runs } exécutions
    .cancelled = Annulée après { $runs } exécutions
    .failed = La recherche n’a pas pu s’exécuter dans ce navigateur.
search-cancel = Annuler
search-again = Chercher encore
search-results = Résultats
search-fails = Une histoire qui met « { $property } » en défaut
search-size = { $nodes ->
        [one] Un nœud
       *[other] { $nodes } nœuds
    } et { $events ->
        [0] aucune faute : les valeurs et les délais suffisent.
        [one] un événement, sur { $before } au départ.
       *[other] { $events } événements, sur { $before } au départ. Aucun n’est de trop.
    }
search-broken = { $count ->
        [0] Toutes les hypothèses sont respectées.
       *[other] Elle enfreint : { $names }.
    }
search-stall = L’absence de progrès dans un délai ne prouve pas qu’il n’y en aura jamais.
search-open = Ouvrir au pas fautif
search-repair = Rejouer sur l’algorithme corrigé
search-covered = { $judged ->
        [0] Aucune exécution n’a été jugée : ce scénario sort des hypothèses avant toute faute. Choisissez celle qu’il peut enfreindre.
       *[other] Ce n’est pas une preuve. { $judged } exécutions ont été jugées, chacune avec { $bound } tics pour progresser après ses fautes.
    }
    .faults = Exécutions par type de faute
    .outside = Exécutions écartées pour une hypothèse enfreinte

picture-flp = FLP
flp-about = Un adversaire ralentit chaque meneur dès qu’il propose, jusqu’à ce que le suivant le remplace. Il ne cause ni panne ni perte de message.
flp-hold = Déjouer { $rounds } propositions de plus
flp-release = Relâcher
flp-status = Pas de décision. Propositions faites : { $made } ; à venir : { $ahead }. Pannes : { $crashed }.
    .decided = { $value } est décidé, à la proposition { $made }.
flp-proposal = { $p } : { $value }
    .about = Au tour { $round }, { $p } propose { $value }
valence = Que peut-on encore décider ?
    .about = Explore les suites du moment affiché, et propose une exécution par valeur.
valence-status = { $count ->
        [0] Depuis l’instant { $tick }, aucune des { $runs } suites ne décide.
        [one] Depuis l’instant { $tick }, { $runs } suites n’ont donné qu’une valeur. Ce n’est pas une preuve.
       *[other] À l’instant { $tick }, { $count } valeurs sont encore possibles.
    }
    .busy = Recherche depuis l’instant { $tick }…
    .decided = À l’instant { $tick }, la décision est prise.
valence-open = Décider { $value }
    .about = { $added ->
        [0] Jouer l’exécution qui décide { $value } si personne n’intervient
        [one] Jouer une exécution qui décide { $value }, avec un événement de plus
       *[other] Jouer une exécution qui décide { $value }, avec { $added } événements de plus
    }
