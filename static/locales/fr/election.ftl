## L’élection

elector-send = temporisateur d’envoi
elector-receive = temporisateur de réception
elector-timers = Temporisateur d’envoi : { $send } sur { $period }. Temporisateur de réception : { $receive } sur { $timeout }.
scramble = Tout brouiller
    .about = Donner des variables aléatoires à chaque nœud, et mettre des parasites dans les liens
corrupt = Modifier
corrupt-random = Valeurs aléatoires et parasites
corrupt-range = { $name } demande un entier de { $least } à { $most }
picture-links-in-use = Liens utilisés
    .about = Le nombre de liens ayant porté un message dans les kδ derniers tics, au fil du temps
links-now = { $links ->
        [one] { $links } lien utilisé
       *[other] { $links } liens utilisés
    }
links-least = un élu seul en utilise n − 1 = { $least }
