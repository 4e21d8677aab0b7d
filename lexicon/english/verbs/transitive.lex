format 1
# Plain transitive verbs and verbs of relation. Model-written.

## An agent acts: Kim conducted the trial

transitive: access administer advertise annex annotate audit authenticate auction bankrupt brainstorm budget
  calibrate cash censor chair chart cite clone code colonize combat commemorate commit compute conduct
  configure contest copyright critique cultivate curate debunk deploy diagnose disclaim disobey dispatch
  disprove dial draft duplicate elect embezzle enact encode encrypt enforce enumerate exercise exert fake feign
  finalize finance flaunt flunk forgo forego format fund grade hack harbour harbor implement inaugurate index
  inject institute insure interpret itemize juggle launder learn levy log map market misplace mislay misspell
  misuse model moderate mortgage number obtain outlaw overdo overcook overrule paraphrase perfect perpetrate
  photocopy plagiarize plot preview prescribe prioritize process proofread publicize quantify ratify reassess
  rebut redeem refute register reinstate reinvent relive remedy repeal replay replicate repress reschedule
  rescind reset resell restate retract reuse revisit revoke sanction schedule screen shuffle sign simulate
  spell subsidize summarize summarise tackle tag tailor tax transcribe transplant tune tweak underwrite
  uphold utilize utilise vaccinate veto waive wage weigh zap retell retake reassemble reclassify redefine
  redistribute refill reinstall reload renegotiate repaint reprint resend review overwrite uninstall unfasten
  disassemble deconstruct commercialize democratize digitize domesticate harmonize vet lubricate
intransitive~1: advertise dial juggle sign spell brainstorm budget code model
object-to: tailor prescribe advertise copy
object-for: schedule prescribe budget reserve design
object-on: exert levy model base test
object-in: base ground
object-from: copy
object-with: diagnose
verb <agent:DP; theme:DP purpose:object-inf>: design schedule destine doom
object-to: doom
into-pp: hack
for-pp: advertise sign
in-alone out-alone off-alone on-alone~1 <agent:DP[animate]; particle:Prt["in" "on"] goal:PP["to"]> into-pp: sign log

## Anything may be the subject: the law affects Kim

causative: affect accommodate aid assist support back benefit bridge challenge characterize complement compromise
  constrain contradict control cloud define defy defeat demonstrate denote depict designate detail dominate
  dwarf eclipse embody emphasize encompass engulf envelop exemplify exceed face favour favor feature fulfil fulfill
  govern guide hinder honour illustrate impact incorporate incur infringe inhabit invoke justify mark merit
  mirror miss neglect occupy outline outnumber outweigh overcome override overshadow overlook parallel permeate
  pervade pose power promote record resist resolve risk span substantiate supersede supplement surpass
  symbolize symbolise transcend trap undergo underlie underline underpin underscore violate warrant withstand
  avoid ignore detect measure monitor track capture store process summarize summarise analyze analyse examine
  explore discuss cite reject accept adjoin border flank await beset breach corroborate disprove refute
  discredit implicate incriminate exonerate vindicate perpetuate propagate rival shade signify strain stress
  tackle tax test confront attack invade rate recommend criticize criticise praise compile convey express
  achieve employ utilize utilise implement enforce handle retain possess demand suspend spare hasten avert
  forestall foil frustrate reward punish quell quench dispel engender instil instill foreshadow herald typify
  confine limit star showcase spotlight
intransitive~1 for-pp~1: pose
verb <theme:DP; goal:path> <agent:DP; particle:Prt["up"] theme:PP["to"]>: face
up-alone off-alone down-alone away-alone out-alone up-object <theme:DP; goal:path>~1 directing~1: back
verb <agent:DP; theme:PP["at" "to" "towards" "toward"]> <agent:DP; goal:path> intransitive object-at directing~1
  out-object <agent:DP; particle:Prt["out"] (goal:PP["to"]) theme:that-clause|question>
  <agent:DP; particle:Prt["out"] theme:DP goal:PP["to"]>: point

## Relations, without a passive: Kim resembles Ben, *Ben is resembled

stative: resemble lack equal
causative: contain comprise constitute
stative emission~1 causative~1 placing~1 object-with~1 in-alone <theme:DP; goal:PP["into" "with" "in"]>
  <theme:DP; particle:Prt["in"] goal:PP["with"]>: fit
# it weighs ten pounds
measuring: weigh measure total average number
object-against: weigh measure balance pit
verb <theme:DP; goal:PP["on" "upon"]>~1: weigh
object-drop: score
verb <theme:DP; standard:PP["as" "among" "above" "below"]>: rank count rate
verb <theme:DP; source:PP["from"] goal:PP["to"]> <theme:DP; domain:PP["over" "between" "across"]>: range vary

## Relations through a preposition: it depends on Kim

verb <theme:cause; goal:PP["on" "upon"]>: depend rely hinge count border verge impinge impact thrive
verb <theme:DP; goal:PP["on" "upon"] ground:PP["for"]>: depend rely
emission~1 determining~1 <expletive:it; theme:question|PP["on"]>: depend
verb <theme:cause; goal:PP["of" "in"]>: consist
verb <theme:cause; goal:PP["to"]>: amount pertain correspond conform respond react equate point
verb <theme:cause; goal:PP["for"]>: account compensate qualify
verb <theme:cause; goal:PP["from"]>: detract
verb <theme:DP; goal:PP["with"]>: comply
verb <theme:DP; goal:PP["around"]>: revolve centre center rotate
verb <agent:DP; theme:PP["by"]>: abide
of-pp: dispose
emission~1: respond react
