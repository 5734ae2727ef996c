package org.mizan.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSystemTest {

    private static Dimension dimension(String name) throws ReflectiveOperationException {
        return (Dimension) Dimension.class.getField(name).get(null);
    }

    /** The factors are those of NIST Special Publication 811, to its seven digits. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120 lbf | FORCE | 533.7866",
                "1 lb | FORCE | 4.448222",
                "1 lb | MASS | 0.4535924",
                "135 daN | FORCE | 1350",
                "2 kip/ft | STIFFNESS | 29187.81",
                "4 kN/m | STIFFNESS | 4000",
                "1 lbf*in*s^2 | INERTIA | 0.1129848",
                "1 lb*in*s^2 | INERTIA | 0.1129848",
                "1 lb*in^2 | INERTIA | 2.926397e-4",
                "400 kg·mm² | INERTIA | 4e-4",
                "283 N.m | TORQUE | 283",
                "283Nm | TORQUE | 283",
                "1 ft-lb | TORQUE | 1.355818",
                "2 N m | TORQUE | 2",
                "135° | ANGLE | 2.356194",
                "200 rpm | ANGULAR_SPEED | 20.94395",
                "200 tr/min | ANGULAR_SPEED | 20.94395",
                "3 rad·s⁻² | ANGULAR_ACCELERATION | 3",
                "42 N/mm² | PRESSURE | 42e6",
                "42 N/mm2 | PRESSURE | 42e6",
                "1 psi | PRESSURE | 6894.757",
                "42 mpa | PRESSURE | 42e6",
                "3 KN | FORCE | 3000",
                "1 hp | POWER | 745.6999",
                "1 slug | MASS | 14.59390",
                "1 lbf*s^2/in | MASS | 175.1268",
                "5 N/(m/s) | DAMPING | 5",
                "2 % | NONE | 0.02",
                "5.3e-5 kg*m^2 | INERTIA | 5.3e-5",
                "1 N*m/deg | TORSION_STIFFNESS | 57.29578",
                ".5 in | LENGTH | 0.0127"
            })
    void readsQuantities(String typed, String name, double si) throws ReflectiveOperationException {
        assertEquals(si, UnitSystem.SI.parse(typed, dimension(name)), 5e-7 * si);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0,7 | 0.7",
                "0,700 | 0.7",
                "70,0 | 70",
                "1234,567 | 1234.567",
                "1.200 | 1.2",
                "1,200.5 | 1200.5",
                "1.200,5 | 1200.5",
                "1,200,000 | 1200000",
                "1 200 | 1200",
                "1\u00A0200,5 | 1200.5",
                "1'200 | 1200",
                "٠٫٧ | 0.7",
                "۱٬۲۰۰ | 1200",
                "−3 | -3",
                "\u200F+3\u200E | 3"
            })
    void readsNumbersAsPeopleTypeThem(String typed, double value) {
        assertEquals(value, UnitSystem.SI.parse(typed + " N", Dimension.FORCE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,200 N | FORCE | Write 1200 or 1.200", "40 mm | FORCE | a force is needed", "40 kg | FORCE | a mass",
                        "3 mn | FORCE | mN or MN", "3 furlong | LENGTH | not a unit",
                "20 | ANGULAR_SPEED | rad/s or rpm", "20 1/s | ANGULAR_SPEED | rad/s or rpm",
                        "NaN | LENGTH | not a length", "1e999 | LENGTH | too large", "1.2.3 | LENGTH | not a number",
                "2 3 m | LENGTH | not a unit", "0.2 m | NONE | plain number"
            })
    void refusesWhatIsWrongOrAmbiguous(String typed, String name, String advice) throws ReflectiveOperationException {
        Dimension expected = dimension(name);
        String message = assertThrows(QuantityException.class, () -> UnitSystem.SI.parse(typed, expected))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    @Test
    void bareNumbersTakeTheirUnitsFromTheSystem() {
        assertEquals(2e-3, UnitSystem.MILLIMETRE.parse("2", Dimension.TORQUE), 1e-18);
        assertEquals(2e6, UnitSystem.MILLIMETRE.parse("2", Dimension.PRESSURE), 1e-9);
        assertEquals(2e-6, UnitSystem.MILLIMETRE.parse("2", Dimension.INERTIA), 1e-21);
        assertEquals(Math.PI, UnitSystem.INCH.parse("180", Dimension.ANGLE), 1e-15);
        assertEquals(0, UnitSystem.SI.parse("0", Dimension.ANGULAR_SPEED));
    }

    @ParameterizedTest
    @CsvSource({
        "184.98, 185.0",
        "0.00012345, 0.0001235",
        "999.96, 1000",
        "44789, 44790",
        "-2, -2.000",
        "1.23456e9, 1.235×10⁹",
        "5e-7, 5.000×10⁻⁷",
        "0, 0"
    })
    void showsFourSignificantDigits(double value, String shown) {
        assertEquals(shown, Numbers.format(value));
    }

    @Test
    void everyUnitThatIsShownCanBeTypedBack() throws ReflectiveOperationException {
        for (var field : Dimension.class.getFields()) {
            for (UnitSystem units : List.of(UnitSystem.SI, UnitSystem.MILLIMETRE, UnitSystem.INCH)) {
                Unit shown = units.shown(dimension(field.getName()));
                assertEquals(
                        shown.size(),
                        UnitSystem.SI.parse("1 " + shown.symbol(), shown.dimension()),
                        1e-12 * shown.size(),
                        shown.symbol());
            }
        }
    }

    @Test
    void anyTextGivesANumberOrAReason() {
        Random random = new Random(1);
        String[] pieces = {
            "1", "20", "300", ",", ".", " ", "-", "e", "m", "N", "lb", "/", "*", "^", "(", ")", "²", "°", "٣", "'", "s"
        };
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String typed = random.ints(1 + random.nextInt(7), 0, pieces.length)
                    .mapToObj(piece -> pieces[piece])
                    .collect(Collectors.joining());
            try {
                assertTrue(Double.isFinite(UnitSystem.SI.parse(typed, Dimension.LENGTH)), typed);
                read++;
            } catch (QuantityException refused) {
                assertFalse(refused.getMessage().isBlank(), typed);
            }
        }
        assertTrue(read > 100);
    }
}
