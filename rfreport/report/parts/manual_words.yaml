# The sentences of the statement for the user manual.
# They never name an exposure condition, because the declaration gives that name in one language only.
en:
  name: English
  decimal mark: "."
  and: and
  general: an uncontrolled environment
  occupational: a controlled environment
  complies: This equipment complies with the RF exposure limits set by {regulators} for {environment}.
  exempt: This equipment has been assessed under the RF exposure rules set by {regulators} for {environment}. For {names} it relies on an exemption from routine evaluation, although an estimate of that exposure is over the limit.
  antennas: its antennas
  antenna_of: the {names} antenna
  body: on or near the body
  extremity: in the hand, or on a wrist, foot or ankle
  touching: It may be used {where}, with {antenna} touching the skin.
  built_in: It has been assessed for use {where}, with {antenna} {distance} from the skin. Do not alter it in a way that lessens this distance.
  portable: When it is used {where}, keep at least {distance} between {antenna} and the skin.
  mobile: Install and use it with at least {distance} between {antenna} and {who}.
  otherwise: In any other use, keep at least {distance} between {antenna} and {who}.
  anyone: any person
  user: its user
  bystander: any other person
  implant: It has been assessed as an implant.
  limbs_only: It has not been assessed for use on the head or trunk.
  trained: Only people who know of their exposure and can control it may use it in this way.
  public: Keep the public at least {distance} away.
  public_unknown: Keep the public away while it transmits, since it has been assessed for trained people only.
  duty: The transmit duty cycle must not exceed {values}.
  cycles: "{share}, that is {factors}"
  cycle: "{on} in any {period}"
  gain: The antenna gain must not exceed {values}.
  each: "{gain} for each antenna"
  spacing: Keep its antennas at least {distance} apart.
  loss: "{gain} with a cable loss of at least {loss}"
  others: Do not use it together with any antenna or transmitter other than those approved with it.
  distance: "{metric} ({inches} in)"
fr:
  name: Français
  decimal mark: ","
  and: et
  general: un environnement non contrôlé
  occupational: un environnement contrôlé
  complies: Cet appareil respecte les limites d’exposition aux radiofréquences fixées par {regulators} pour {environment}.
  exempt: Cet appareil a été examiné selon les règles d’exposition aux radiofréquences fixées par {regulators} pour {environment}. Pour {names}, il bénéficie d’une exemption d’évaluation courante, bien qu’une estimation de cette exposition dépasse la limite.
  antennas: ses antennes
  antenna_of: l’antenne {names}
  body: sur le corps ou à proximité
  extremity: à la main, ou au poignet, au pied ou à la cheville
  touching: Il peut être utilisé {where}, avec {antenna} en contact avec la peau.
  built_in: Il a été évalué pour une utilisation {where}, avec {antenna} à {distance} de la peau. Ne le modifiez pas d’une manière qui réduirait cette distance.
  portable: Lorsqu’il est utilisé {where}, laissez au moins {distance} entre {antenna} et la peau.
  mobile: Installez-le et utilisez-le en laissant au moins {distance} entre {antenna} et {who}.
  otherwise: Pour tout autre usage, laissez au moins {distance} entre {antenna} et {who}.
  anyone: toute personne
  user: son utilisateur
  bystander: toute autre personne
  implant: Il a été évalué en tant qu’implant.
  limbs_only: Il n’a pas été évalué pour une utilisation sur la tête ou le tronc.
  trained: Seules les personnes informées de leur exposition et capables de la maîtriser peuvent l’utiliser ainsi.
  public: Tenez le public à au moins {distance}.
  public_unknown: Tenez le public à l’écart pendant l’émission, car il n’a été évalué que pour des personnes formées.
  duty: Le facteur d’utilisation en émission ne doit pas dépasser {values}.
  cycles: "{share}, soit {factors}"
  cycle: "{on} sur toute période de {period}"
  gain: Le gain d’antenne ne doit pas dépasser {values}.
  each: "{gain} par antenne"
  spacing: Laissez au moins {distance} entre ses antennes.
  loss: "{gain} avec une perte de câble d’au moins {loss}"
  others: Ne l’utilisez pas avec d’autres antennes ou émetteurs que ceux approuvés avec lui.
  distance: "{metric} ({inches} po)"
