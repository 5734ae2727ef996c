<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.analyses">
    <analysis modelType="linkage" class="org.mizan.statics.internal.sheet.MotionAnalysis" order="120"/>
    <analysis modelType="linkage" class="org.mizan.statics.internal.ForceAnalysis" order="200"/>
    <analysis modelType="linkage" class="org.mizan.statics.internal.SweepAnalysis" order="200"/>
  </extension>
  <extension point="org.mizan.core.examples">
    <example id="four-bar" title="%example.four-bar" topic="%topic.statics"
             file="examples/four-bar.mizan" order="100"/>
    <example id="four-bar-superposition" title="%example.four-bar-superposition" topic="%topic.statics"
             file="examples/four-bar-superposition.mizan" order="100"/>
    <example id="slider-crank" title="%example.slider-crank" topic="%topic.statics"
             file="examples/slider-crank.mizan" order="100"/>
    <example id="slider-crank-friction" title="%example.slider-crank-friction" topic="%topic.statics"
             file="examples/slider-crank-friction.mizan" order="100"/>
    <example id="resisting-torque" title="%example.resisting-torque" topic="%topic.statics"
             file="examples/resisting-torque.mizan" order="100"/>
    <example id="bracket" title="%example.bracket" topic="%topic.statics"
             file="examples/bracket.mizan" order="100"/>
    <example id="gear-pair" title="%example.gear-pair" topic="%topic.statics"
             file="examples/gear-pair.mizan" order="100"/>
    <example id="cam-roller" title="%example.cam-roller" topic="%topic.statics"
             file="examples/cam-roller.mizan" order="100"/>
    <example id="cam-flat" title="%example.cam-flat" topic="%topic.statics"
             file="examples/cam-flat.mizan" order="100"/>
    <example id="geared-planer" title="%example.geared-planer" topic="%topic.statics"
             file="examples/geared-planer.mizan" order="100"/>
    <example id="toggle-press" title="%example.toggle-press" topic="%topic.statics"
             file="examples/toggle-press.mizan" order="100"/>
    <example id="locking-pliers" title="%example.locking-pliers" topic="%topic.statics"
             file="examples/locking-pliers.mizan" order="100"/>
    <example id="floor-jack" title="%example.floor-jack" topic="%topic.statics"
             file="examples/floor-jack.mizan" order="100"/>
    <example id="oscillating-cylinder" title="%example.oscillating-cylinder" topic="%topic.statics"
             file="examples/oscillating-cylinder.mizan" order="100"/>
    <example id="mud-pump" title="%example.mud-pump" topic="%topic.statics"
             file="examples/mud-pump.mizan" order="100"/>
    <example id="motor-base" title="%example.motor-base" topic="%topic.statics"
             file="examples/motor-base.mizan" order="100"/>
    <example id="lift-brake" title="%example.lift-brake" topic="%topic.statics"
             file="examples/lift-brake.mizan" order="100"/>
    <example id="lift-brake-reversed" title="%example.lift-brake-reversed" topic="%topic.statics"
             file="examples/lift-brake-reversed.mizan" order="100"/>
    <example id="watt-six-bar" title="%example.watt-six-bar" topic="%topic.mechanisms"
             file="examples/watt-six-bar.mizan" order="200"/>
    <example id="stephenson-six-bar" title="%example.stephenson-six-bar" topic="%topic.mechanisms"
             file="examples/stephenson-six-bar.mizan" order="200"/>
    <example id="jansen-leg" title="%example.jansen-leg" topic="%topic.mechanisms"
             file="examples/jansen-leg.mizan" order="200"/>
    <example id="whitworth" title="%example.whitworth" topic="%topic.mechanisms"
             file="examples/whitworth.mizan" order="200"/>
    <example id="scotch-yoke" title="%example.scotch-yoke" topic="%topic.mechanisms"
             file="examples/scotch-yoke.mizan" order="200"/>
    <example id="planetary-train" title="%example.planetary-train" topic="%topic.mechanisms"
             file="examples/planetary-train.mizan" order="200"/>
    <example id="rack-and-pinion" title="%example.rack-and-pinion" topic="%topic.mechanisms"
             file="examples/rack-and-pinion.mizan" order="200"/>
    <example id="rolling-wheel" title="%example.rolling-wheel" topic="%topic.mechanisms"
             file="examples/rolling-wheel.mizan" order="200"/>
  </extension>
</plugin>
