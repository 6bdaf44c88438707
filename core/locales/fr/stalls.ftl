## Pourquoi une exécution n’avance pas.

stall = { $p } { $wait } ; { $cause }.
stall-both = { $first }, et { $second }
stall-crashed = { $nodes } { $nodes_count ->
        [one] est
       *[other] sont
    } en panne
stall-away = { $nodes } { $nodes_count ->
        [one] est déconnecté
       *[other] sont déconnectés
    }
stall-paused = { $nodes } { $nodes_count ->
        [one] est figé
       *[other] sont figés
    }
stall-retired = { $nodes } { $nodes_count ->
        [one] a
       *[other] ont
    } quitté le consensus
stall-cut-off = { $nodes } { $nodes_count ->
        [one] est inaccessible
       *[other] sont inaccessibles
    }
stall-held = les messages de { $nodes } sont retenus
stall-silence = plus rien n’est en route
stall-views = La vue { $round } a commencé et rien n’est décidé : aucun primaire n’achève ses deux allers-retours avant que le suivant ne le supplante.
stall-rounds = Le tour { $round } a commencé et rien n’est décidé : chaque coordinateur est soupçonné avant qu’une majorité ait adopté sa valeur.
stall-waits-detector = attend que son détecteur renonce à { $nodes }
stall-crowded = À chacune des { $attempts } dernières rondes de proposition, au moins { $senders } capteurs ont émis à la fois, d’où une collision. À pile ou face, il reste rarement un seul émetteur parmi tant de capteurs ; back_off = "sweep" réduit leurs chances jusqu’à y parvenir.
