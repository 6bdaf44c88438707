## L’élection

elector-send = timer d’envoi
elector-receive = timer de réception
elector-timers = Timer d’envoi : { $send } sur { $period }. Timer de réception : { $receive } sur { $timeout }.
scramble = Tout brouiller
    .about = Donner des variables aléatoires à chaque nœud, et mettre des parasites dans les canaux
corrupt = Modifier
corrupt-random = Valeurs aléatoires et parasites
corrupt-range = { $name } demande un entier de { $least } à { $most }
picture-links-in-use = Canaux utilisés
    .about = Le nombre de canaux ayant porté un message dans les kδ derniers tics, au fil du temps
links-now = { $links ->
        [one] { $links } canal utilisé
       *[other] { $links } canaux utilisés
    }
links-least = un élu seul en utilise n − 1 = { $least }
