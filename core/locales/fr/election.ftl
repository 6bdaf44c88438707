## Élection de leader auto-stabilisante.

protocol-election = Élection de leader auto-stabilisante
variant-short-timeout = et si l’on n’attendait que kδ ?

listing-election = Élection
election-Adopt =
    .says = prend { $q } pour élu
election-Insist =
    .says = reste l’élu, étant plus petit que { $q }
election-Reset =
    .routine = remet à zéro son temporisateur de réception
election-Pass =
    .routine = avance ses temporisateurs
election-Send =
    .says = pense être l’élu, donc envoie ALIVE aux autres
election-Claim =
    .says = renonce à p{ $leader }, qui se tait, et se déclare élu
election-caption = { $leads ->
        [1] élu
       *[0] suit p{ $leader }
    }

convergence = Convergence
    .about = Tous les nœuds vivants finissent par suivre le même nœud vivant.
    .reason = { $case ->
        [unstarted] { $p } n’a pas démarré.
        [absent] Tous suivent p{ $first }, qui n’est pas un nœud vivant.
       *[split] { $p } suit p{ $first }, mais { $q } suit p{ $second }.
    }
closure = Clôture
    .about = Quand tous ont suivi le même élu pendant kδ + δ tics, seule une nouvelle faute peut en détourner un nœud.
    .reason = Sans aucune faute, { $p } a quitté l’élu établi { $leader } pour p{ $second }.
communication-efficiency = Seulement n − 1 liens
    .about = À la fin, seul l’élu envoie, et seuls ses n − 1 liens sont utilisés.
    .reason = { $links ->
        [0] Aucun lien n’est utilisé : personne n’a rien envoyé depuis kδ tics.
       *[other] { $nodes } utilisent { $links } liens, au lieu de { $least }.
    }
election-timely-links = Délais bornés par δ
    .about = À la fin, tout message arrive en δ tics au plus.
    .reason = Un message de { $from } vers { $to } peut mettre plus de { $delta } tics.
election-on-the-air = Les nœuds vivants sont joignables
    .about = À la fin, tout nœud vivant peut émettre et recevoir.
    .reason = { $nodes } { $nodes_count ->
        [one] est déconnecté
       *[other] sont déconnectés
    }.

action-junk = Des messages ALIVE parasites apparaissent en route vers { $it }.
election-beyond-delta = les délais doivent aller de 1 à delta ({ $delta }), mais [network] les laisse atteindre { $most } ; utilisez un événement « delay » pour dépasser la borne en cours d’exécution
