format 1
# Verbs of feeling, thought and perception. Model-written.

## The object feels: it amuses Kim, it amuses Kim that ...

psych: amuse amaze anger annoy astonish astound alarm appal appall aggravate agitate baffle bewilder bore captivate
  charm comfort concern confuse dazzle delight depress disappoint disconcert discourage disgust dishearten dismay
  displease distress disturb embarrass enchant encourage enrage entertain exasperate excite exhaust exhilarate
  fascinate flatter frighten frustrate gratify grieve hearten horrify humiliate hurt impress infuriate interest
  intrigue irk irritate madden mortify mystify offend outrage overwhelm pain perplex perturb please puzzle reassure
  relieve repel revolt sadden satisfy scare shame shock sicken startle stun surprise terrify thrill trouble unnerve
  unsettle upset vex worry
affecting: alienate antagonize appease awe beguile bewitch calm console daunt demoralize disillusion distract enthral
  enthrall fluster haunt humble hypnotize insult intimidate mesmerize pacify placate preoccupy repulse soothe spook
  stupefy tantalize terrorize tire torment traumatize weary daze dumbfound confound energize invigorate embolden
  harass plague afflict nauseate petrify rouse disorient exalt faze bemuse
causative~1: disturb satisfy relieve upset exhaust overwhelm repel soothe calm haunt plague confuse concern entertain
  excite
object-with: confuse
object-from: distract alienate
object-of: relieve
object-in: interest
object-into~1: frighten scare shame shock intimidate
away-object off-object: frighten scare
intransitive~2: please
# Kim worries (about it, that ...)
intransitive about-pp over-pp~1 non-bridge: worry fret
bridge~1: worry
intransitive for-pp over-pp: grieve mourn
intransitive about-pp over-pp: agonize fuss obsess brood
affecting~1: obsess
intransitive affecting~1: panic
intransitive~1 of-pp out-object: tire
intransitive at-pp over-pp~1 in-pp non-bridge~1: rejoice exult
in-pp: delight revel
at-pp non-bridge~1 over-pp~1: marvel
over-pp: puzzle
intransitive~1 against-pp: revolt
intransitive of-pp: despair
# it matters (to Kim) (that ...)
emission <theme:cause; (experiencer:PP["to" animate])>
  <expletive:it; (experiencer:PP["to" animate]) theme:that-clause|question>: matter
verb <stimulus:cause; experiencer:PP["to" animate]> intransitive handling~1 against-pp: appeal
appearing <stimulus:cause; experiencer:PP["to" animate]>
  <expletive:it; experiencer:PP["to" animate] theme:that-clause|control-inf|free-inf>: occur
unaccusative~1 <stimulus:DP; experiencer:PP["on" "upon"]>
  <expletive:it; experiencer:PP["on" "upon"] theme:that-clause>: dawn
verb <expletive:it; experiencer:DP[animate unpassivised] theme:that-clause>: strike hit
emission <expletive:it; theme:free-inf>: hurt suffice
verb <theme:cause; experiencer:DP[unpassivised]>: suit befit elude befall
affecting object-into: lull
object-to: endear inure
intransitive at-pp against-pp~1 emission on-alone: rage
intransitive: seethe fume swoon
intransitive affecting~1: freak
affecting up-alone up-object: sober perk
verb <expletive:it; theme:that-only|free-inf>~1: suck stink bite rankle
verb <theme:cause; experiencer:DP[animate unpassivised]>~2: suffice
verb <stimulus:cause; particle:Prt["out"] experiencer:DP[animate]>~1: creep gross bum weird

## The subject feels: Kim admires Ben

transitive: cherish treasure value prize respect revere worship esteem distrust mistrust despise abhor envy pity fear
  mourn savour savor covet disregard underestimate overestimate endure begrudge
object-for: respect despise envy pity value love hate like resent
ditransitive~2: envy begrudge
non-bridge: regret resent appreciate accept
bridge for-pp~1: fear
bridge~1 in-pp~1 object-with: trust
subject-control~2: regret dread fear
intransitive~1: worship miss
emission <theme:DP; source:PP["from"]> <theme:DP; cause:DP[abstract]>: suffer
with-pp intransitive~1: sympathize sympathise empathize
of-pp intransitive: approve disapprove
transitive: approve
of-pp transitive~1 intransitive~1: beware
factive~1: regret resent appreciate dislike deny doubt believe mention admit accept guarantee
verb <agent:DP[animate]; expletive:it theme:for-inf>~2: like love hate prefer

## Thought

# Kim realised (it, that ...)
bridge transitive: realize realise notice observe deduce infer calculate gather foresee doubt recollect
non-bridge transitive: grasp comprehend ascertain check detect discern
asking: doubt discern
intransitive~1: understand notice guess judge realize realise
in-pp intransitive~2: believe
at-pp~1: guess
object-from: deduce infer conclude
unaccusative~1: conclude
bridge <agent:DP[animate]; particle:Prt["out"] theme:DP|that-clause|question> on-pp~1 <theme:DP; domain:PP["in"]>~1:
  figure
bridge intransitive of-pp about-pp handling~1 up-object~1: dream
intransitive about-pp: daydream fantasize
intransitive non-bridge with-pp about-pp: reason
intransitive on-pp: meditate concentrate ruminate
alternating <agent:DP; theme:PP["on" "upon"]> object-on: focus concentrate centre center
transitive of-pp~1 intransitive~2: conceive
bridge object-drop ditransitive on-pp object-on informing~1 against-pp
  <agent:DP[animate]; goal:DP[animate] amount:measure theme:that-clause>~1: bet wager
transitive: memorize memorise misunderstand misinterpret misjudge misread rethink reconsider reread master decipher
  decode fathom appraise gauge scrutinize rationalize
object-for: mistake
intransitive~1: reconsider misunderstand
intransitive for-pp: study
intransitive on-pp into-pp: research
intransitive~1: investigate explore
object-drop from-pp about-pp~1: generalize generalise extrapolate
transitive object-from: abstract
authoring: reference

## Perception: Kim heard Ben sing, singing

perceiving: hear watch notice observe overhear
transitive <experiencer:DP[animate]; theme:ing-clause>: spot glimpse witness smell discover catch spy sense detect
  photograph film
rumoured <experiencer:DP[animate]; theme:passive-clause>~1: hear observe
bridge asking about-pp of-pp from-pp object-about object-from intransitive~1 out-object~2: hear
non-bridge~1: overhear
intransitive asking~1 for-pp over-pp out-alone <agent:DP[animate]; particle:Prt["out"] theme:PP["for"]>: watch
transitive: behold sight eye inspect survey sniff peruse experience encounter
intransitive to-pp for-pp~1: listen
# Kim glanced at it, into the room
at-pp <agent:DP[animate]; goal:path>: glance stare gaze peer peek peep glare squint gape gawk leer
intransitive: stare glare squint gape gawk peek
intransitive on-pp: spy eavesdrop snoop
# it smells sweet, of roses
sensory: sound smell taste
emission <theme:DP; source:PP["of"]>: smell stink reek
transitive <theme:DP; source:PP["of"]>: taste
verb <cause:DP; theme:DP[inanimate]>~1 <theme:DP[inanimate moved]>~1 <theme:DP; attribute:role>~2: sound
at-pp intransitive: glower
