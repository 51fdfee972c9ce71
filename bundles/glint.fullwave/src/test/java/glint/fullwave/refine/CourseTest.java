package glint.fullwave.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class CourseTest {
    private final TrustRadius course = new TrustRadius();

    @Test
    void aKeptPromiseLengthensTheReachAndABrokenOneShortensIt() {
        course.add(0, -3);
        double first = course.reach();
        course.stepFrom(0);
        course.add(0, -0.1);
        assertTrue(course.reach() > first);
        course.stepFrom(1);
        course.add(0.5, -2);
        assertTrue(course.reach() < first);
        assertEquals(List.of(1), course.posts());
    }

    @Test
    void aLeapThatLandsBadlyIsNeverKeptAndLeavesTheWayBackOpen() {
        course.add(0, -3);
        double first = course.reach();
        course.stepFrom(0);
        course.add(0, -2);
        course.leap();
        course.add(0.7, -10);
        assertEquals(first, course.reach());
        assertEquals(1, course.best());
        assertEquals(List.of(2, 1), course.posts());
        assertTrue(course.expectedDb(1, 0) > course.expectedDb(2, 0.5), "a long way to go counts against a promise");
        course.stepFrom(2);
        course.add(0.4, -1);
        assertEquals(List.of(3), course.posts());
    }

    @Test
    void aLeapNeedsRunsBeforeItAndAfter() {
        course.add(0, -3);
        assertFalse(course.mayLeap(7));
        course.add(0, -2);
        assertTrue(course.mayLeap(6));
        assertFalse(course.mayLeap(1));
    }
}
