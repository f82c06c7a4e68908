package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.requests.JobRunner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Answers requests one at a time and in order, on other threads than the one that reads them, which can so cancel one. */
final class RequestQueue {
    /** Reading pauses there, so that a long file of requests is not all held. */
    private static final int MOST_WAITING = 64;

    private final JobRunner runner = new JobRunner();
    private final Replies replies;

    /** The first is running. */
    private final Deque<Pending> pending = new ArrayDeque<>();

    private static final class Pending {
        final JsonNode id;
        final Supplier<String> answer;
        boolean isCancelled;

        Pending(JsonNode id, Supplier<String> answer) {
            this.id = id;
            this.answer = answer;
        }
    }

    RequestQueue(Replies replies) {
        this.replies = replies;
    }

    /** Takes what makes the reply's line, and throws nothing. */
    synchronized void add(JsonNode id, Supplier<String> answer) throws InterruptedException {
        while (pending.size() >= MOST_WAITING) {
            wait();
        }
        pending.add(new Pending(id, answer));
        if (pending.size() == 1) {
            startFirst();
        }
    }

    /** Cancels the requests with an id. One that has been answered already is left as it is. */
    void cancel(JsonNode id) throws InterruptedException {
        synchronized (this) {
            pending.stream().filter(each -> each.id.equals(id)).forEach(each -> each.isCancelled = true);
            if (pending.isEmpty() || !pending.getFirst().isCancelled) {
                return;
            }
        }
        runner.cancel();
        synchronized (this) {
            startFirst();
        }
    }

    synchronized void awaitEnd() throws InterruptedException {
        while (!pending.isEmpty()) {
            wait();
        }
    }

    private void startFirst() {
        while (!pending.isEmpty() && pending.getFirst().isCancelled) {
            replies.send(replies.line("cancelled", pending.removeFirst().id, reply -> {}));
        }
        notifyAll();
        if (!pending.isEmpty()) {
            Pending first = pending.getFirst();
            var unused = runner.start(() -> finish(first, first.answer.get()));
        }
    }

    /** Returns whether the reply was still wanted. */
    private synchronized boolean finish(Pending request, String reply) {
        if (!request.isCancelled) {
            pending.removeFirst();
            replies.send(reply);
            startFirst();
        }
        return !request.isCancelled;
    }
}
