## The radio's stage

radio-stage = The sensors, the waves of those that send, and what each one heard
radio-round = Round { $round }
radio-sensors = { $count ->
        [one] One sensor
       *[other] { $count } sensors
    }
radio-pick = Sensor
radio-key-sends = sends
radio-key-silence = silence
radio-key-received = received
radio-key-collision = collision
radio-key-off-air = off the air
radio-key-decided = decided
radio-key-crashed = crashed
radio-key-dissents = disagrees
radio-key-missed = missed a send
radio-key-phantom = phantom
radio-key-false-alarm = false alarm

## Its controls

radio-detector = Detector
    .perfect = perfect
    .eventual = eventually perfect
    .incomplete = incomplete
radio-set-collisions = Collisions
radio-set-false_alarms = False alarms
radio-set-misses = Missed
radio-set-stabilisation = Stable at round
radio-force = Force
    .silence = Silence in the next round
    .received = A message in the next round
    .collision = A collision in the next round
    .crash = A crash just after its next send

## Its pictures

picture-raster = Rounds
    .about = For each sensor and each recent round: whether it sent, and what it heard
raster-round = round
raster-senders = sent
picture-bits = Bits
    .about = The bits of each sensor’s value, and those of the maximum found so far
bits-bit = bit
bits-sorted = sensors, largest value first · tall is 1, flat is 0
bits-racing = in the race
bits-out = out at bit { $bit }
bits-measuring = Length: at least { $length }
bits-building = { $count } in the race
bits-found = { $max ->
        [0] No value left
       *[other] The maximum is { $max }
    }
bits-restarts = restarts: { $count }
bits-delivered = delivered: { $values }
