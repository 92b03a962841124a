import { Questions } from "../../packages/transformer/dist/adapters/native/questions";

/** A compiler that doubles numbers, and records how many questions each message held. */
function makeQuestions() {
  const compiler = { messages: [] as number[], fails: false };
  const questions = new Questions({
    batch(...requests) {
      if (compiler.fails) throw new Error("failed");
      compiler.messages.push(requests.length);
      for (const request of requests) request.next(request.next().value * 2);
    },
  });
  const double = questions.define(function* (number) {
    return yield number;
  });
  return { compiler, each: questions.each, double };
}

test("the questions of many tasks share their messages, and none is asked twice", () => {
  const { compiler, each, double } = makeQuestions();
  expect(each([1, 2, 5, 1], (number) => double(double(number)))).toEqual([4, 8, 20, 4]);
  expect(compiler.messages).toEqual([3, 2]);
});

test("a question whose message failed can be asked again", () => {
  const { compiler, each, double } = makeQuestions();
  compiler.fails = true;
  expect(() => each([1, 2], double)).toThrow("failed");
  compiler.fails = false;
  expect([double(1), ...each([2], double)]).toEqual([2, 4]);
});
