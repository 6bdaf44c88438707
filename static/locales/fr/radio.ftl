## La scène de la radio

radio-stage = Les capteurs, les ondes de ceux qui émettent, et ce que chacun a entendu
radio-round = Ronde { $round }
radio-sensors = { $count ->
        [one] Un capteur
       *[other] { $count } capteurs
    }
radio-pick = Capteur
radio-key-sends = émet
radio-key-silence = silence
radio-key-received = reçu
radio-key-collision = collision
radio-key-off-air = radio coupée
radio-key-decided = a décidé
radio-key-crashed = en panne
radio-key-dissents = en désaccord
radio-key-missed = émission manquée
radio-key-phantom = fantôme
radio-key-false-alarm = fausse alerte

## Ses commandes

radio-detector = Détecteur
    .perfect = parfait
    .eventual = ultimement parfait
    .incomplete = incomplet
radio-set-collisions = Collisions
radio-set-false_alarms = Fausses alertes
radio-set-misses = Non détectées
radio-set-stabilisation = Stable dès
radio-force = Forcer
    .silence = Un silence à la prochaine ronde
    .received = Un message à la prochaine ronde
    .collision = Une collision à la prochaine ronde
    .crash = Une panne juste après sa prochaine émission

## Ses figures

picture-raster = Rondes
    .about = Pour chaque capteur et chaque ronde récente : s’il a émis, et ce qu’il a entendu
raster-round = ronde
raster-senders = émis
picture-bits = Bits
    .about = Les bits de la valeur de chaque capteur, et ceux du maximum déjà trouvés
bits-bit = bit
bits-sorted = capteurs par valeur décroissante · haut : 1, plat : 0
bits-racing = en course
bits-out = éliminé au bit { $bit }
bits-measuring = Taille : au moins { $length }
bits-building = { $count } en course
bits-found = { $max ->
        [0] Plus aucune valeur
       *[other] Le maximum est { $max }
    }
bits-restarts = nouveaux départs : { $count }
bits-delivered = délivrées : { $values }
