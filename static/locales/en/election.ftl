## The election

elector-send = send timer
elector-receive = receive timer
elector-timers = Send timer: { $send } of { $period }. Receive timer: { $receive } of { $timeout }.
scramble = Scramble
    .about = Give every node random variables, and put junk in the channels
corrupt = Edit
corrupt-random = Random values and junk
corrupt-range = { $name } needs a whole number from { $least } to { $most }
picture-links-in-use = Links in use
    .about = The number of links that carried a message in the last kδ ticks, over time
links-now = { $links ->
        [one] 1 link in use
       *[other] { $links } links in use
    }
links-least = a lone leader uses n − 1 = { $least }
