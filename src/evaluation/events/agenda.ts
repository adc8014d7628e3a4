/** What is still to happen, earliest first: a binary heap. Events of the same moment come in no set order. */
export class Agenda<Event extends { time: number }> {
  private readonly heap: Event[] = [];

  /** Infinity when nothing is left. */
  nextTime(): number {
    return this.heap.length > 0 ? this.heap[0].time : Infinity;
  }

  add(event: Event): void {
    const { heap } = this;
    let place = heap.length;
    while (place > 0 && heap[(place - 1) >> 1].time > event.time) {
      heap[place] = heap[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    heap[place] = event;
  }

  takeNext(): Event {
    const { heap } = this;
    const next = heap[0];
    const last = heap.pop() as Event;
    if (heap.length === 0) return next;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heap[child + 1].time < heap[child].time) child++;
      if (heap[child].time >= last.time) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return next;
  }
}
