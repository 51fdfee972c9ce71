package glint.workflow.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.optimizer.Search;
import glint.model.Progress;
import glint.workflow.Budget;
import glint.workflow.Threads;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimedSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void nestedTasksAllRunOnNoMoreThreadsThanAllowed(int threads) {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Set<Integer> done = ConcurrentHashMap.newKeySet();
        Threads.limited(threads, () -> {
            Search search = search(null);
            search.inParallel(
                    20,
                    outer -> search.inParallel(20, inner -> {
                        used.add(Thread.currentThread());
                        done.add(20 * outer + inner);
                    }));
            return true;
        });
        assertEquals(400, done.size());
        assertTrue(used.size() <= threads, used::toString);
    }

    @Test
    void aTasksFaultReachesTheCallerAsItWasThrown() {
        BadInput fault = BadInput.at("particles", "too few");
        assertSame(
                fault,
                assertThrows(
                        BadInput.class,
                        () -> Threads.limited(2, () -> {
                            search(null).inParallel(8, task -> {
                                throw fault;
                            });
                            return true;
                        })));
    }

    @Test
    void aSearchStopsWhenItsTimeIsSpentAndNotBefore() {
        assertTrue(search(Duration.ZERO).stopped());
        assertFalse(search(Duration.ofDays(1)).stopped());
        assertFalse(search(null).stopped());
    }

    private static Search search(Duration time) {
        return new TimedSearch(null, new Budget(time, 1, 1), Progress.NONE, null, null, System.nanoTime());
    }
}
