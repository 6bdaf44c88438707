## Barre du haut et avis

gallery-open = Choisir un scénario
variant = Variante
variant-option = Variante : { $name }
undo = Annuler
redo = Rétablir
theme = Clair ou sombre
other-language = English
help = Aide
share = Partager
close = Fermer
dismiss = Masquer
link-refused = Impossible d’ouvrir ce lien : { $cause }. Le scénario ouvert est inchangé.
file-refused = Impossible d’ouvrir { $name } : { $cause }. Le scénario ouvert est inchangé.
file-unreadable = le navigateur n’a pas pu le lire
edit-refused = Ce changement n’a pas été fait : { $cause }.

## Scène

stage = Scène
seen-by = Vu par
the-truth = la réalité
hint = Lancez la lecture, puis déplacez un curseur pour provoquer une faute. Cliquez sur un nœud pour lire son code, sur un lien pour le couper.
tick = Instant
in-truth = en réalité : { $truth }
opinion-up = cru en marche
opinion-weak = lien faible
opinion-crashed = suspecté
opinion-disconnected = vu déconnecté
opinion-unreachable = inaccessible
opinion-unknown = sans avis
layers = Messages à dessiner
layer-protocol = L’algorithme
layer-routine = Trafic de fond
link-between = Lien { $a } – { $b }

## Fautes et actions

faults = Fautes
signal = Signal
signal-of = Signal de { $p }
crash-time = Panne à
crash-time-of = Instant de la panne de { $p }
never = jamais
partition = Partition
partition-whole = réunis
partition-cut = séparés
sides = À écarter
side-of = Faire passer { $p } de l’autre côté
delay = Délai
delay-range = de { $least } à { $most } tics
loss = Pertes
percent = { $percent } %
actions-on = Actions sur { $p }
act-crash = Panne
act-recover = Reprise
act-disconnect = Déconnecter
act-reconnect = Reconnecter
act-pause = Figer
act-resume = Relancer
act-peers = Pairs
act-cut = Couper
act-cut-silently = Couper en silence
act-cut-one-way = Couper { $from } → { $to } seul
act-mend = Réparer
act-cut-to = Couper le lien vers { $q }
act-mend-to = Réparer le lien vers { $q }
act-suspect = Suspecter { $q }
act-trust = Se fier à { $q }

## Le nœud choisi

inspector = Nœud choisi
follow = Suivre les pas
    .about = En pas à pas, montrer le nœud qui agit
pseudocode = Pseudo-code
variables = Variables
was = valait { $value }

## Verdicts

properties = Propriétés
verdict-holds = tient
verdict-pending = en attente
verdict-violated = violation
verdict-broken = en défaut
verdict-since = Tient depuis l’instant { $tick }.
verdict-at = Voir l’instant { $tick }.
theorem-void = Une hypothèse est en défaut. Tant qu’elle l’est, le théorème ne s’applique plus.
progress-void = Une hypothèse est en défaut : le théorème ne garantit plus le progrès. La sûreté doit tenir malgré tout.
assumptions-hold = { $all ->
        [1] Toutes les hypothèses tiennent ({ $count })
       *[0] Les autres hypothèses tiennent ({ $count })
    }

## Lecture

play = Lecture
pause = Pause
step-forward = Pas suivant
step-back = Pas précédent
go-start = Aller au début
go-end = Aller à la fin
timeline = Chronologie
speed = Vitesse
every-step = Tous les pas
    .about = S’arrêter aussi aux battements de cœur et aux autres pas ordinaires
step-count = pas { $step }
computing = pas { $step } · calcul…
mark = Instant { $tick } : { $what }
mark-decision = { $p } décide { $value }.
mark-decides = { $p } décide.
mark-delivery = { $p } délivre { $value }.
mark-violation = Propriété violée : { $name }.

## Figures

pictures = Figures
grow = Agrandir la figure
shrink = Réduire la figure
picture-beliefs = Croyances
    .about = Ce que chaque nœud croit des autres, face à la réalité
beliefs-now = La ligne juge la colonne
beliefs-truth = réalité
beliefs-of = Avis de { $p } · trait fin : réalité · hachuré : erreur
picture-traffic = Trafic
    .about = Messages envoyés au fil du temps
traffic-sent = Messages envoyés
traffic-baseline = Avec { $protocol }
picture-hysteresis = Hystérésis
    .about = Le niveau au fil du temps avec ses modes, et le cycle du niveau au mode
hysteresis-source = Ce qui est mesuré
hysteresis-own = Niveau de { $p }
hysteresis-link = Lien { $q } → { $p }
hysteresis-loop = Mode selon le niveau
hysteresis-single = seuil { $level }
hysteresis-reading = { $level } · { $mode }
hysteresis-transfers = transferts : { $transfers } · avec un seul seuil : { $single }
mode-c = mode c, connecté
mode-p = mode p, partiellement connecté
mode-d = mode d, déconnecté
threshold-low_down = Passer sous low_down fait entrer en mode d. Faites glisser pour changer.
threshold-low_up = Passer au-dessus de low_up fait quitter le mode d. Faites glisser pour changer.
threshold-high_down = Passer sous high_down fait quitter le mode c. Faites glisser pour changer.
threshold-high_up = Passer au-dessus de high_up fait entrer en mode c. Faites glisser pour changer.

## Fenêtres

gallery = Scénarios
gallery-search = Rechercher
gallery-none = Aucun scénario ne correspond.
gallery-blank = Vierge, nœuds :
gallery-blank-of = { $protocol } avec { $nodes } nœuds, sans faute
file-open = Ouvrir un fichier…
file-save = Enregistrer un fichier
sharing = Envoyer cette exécution
share-about = Le lien contient tout le scénario avec vos changements. Il ouvre la même exécution, en pause à l’instant { $tick }. Rien n’est téléversé.
share-link = Lien
share-copy = Copier
share-copied = Copié.
share-copy-failed = Le lien est sélectionné : copiez-le avec Ctrl+C.
help-nodes = Sur la scène
help-stage = Les étiquettes sont des messages, les points pâles des battements de cœur. ✕ marque un message qui sera perdu, ‖ un message qui doit attendre. Un lien en tirets orange perd des messages. Faites glisser un nœud pour le déplacer ; cliquez sur un lien pour le couper.
help-diagram = Dans le diagramme espace-temps
sign-decision = Une décision
    .look = ◆
sign-suspects = Se met à suspecter p
    .look = ▲ ?p
sign-trusts = Se fie de nouveau à p
    .look = ▼ +p
sign-change = Un nouveau mode ou une nouvelle vue
    .look = ■
sign-loss = Une panne, ou un message perdu
    .look = ✕
sign-held = Un message retenu
    .look = Flèche en tirets
sign-partition = Une partition
    .look = Bande violette
sign-past = Le passé causal du pas choisi
    .look = Fond jaune
help-keys = Clavier
key-play = Lecture ou pause
    .keys = Espace ou K
key-step = Pas précédent, pas suivant
    .keys = ← → ou J L
key-ends = Aller au début, à la fin
    .keys = Début Fin
key-speed = Plus lent, plus rapide
    .keys = − +
key-undo = Annuler, rétablir
    .keys = Ctrl+Z Ctrl+Y
key-select = Choisir un nœud
    .keys = 1 … 9
key-truth = Revoir la réalité
    .keys = 0
key-move = Déplacer le nœud actif
    .keys = Alt+flèches
key-dialogs = Scénarios, éditeur, partage, aide
    .keys = G E S ?
