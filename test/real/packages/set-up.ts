/** As `test.before`, of whose failure uvu would print nothing. */
export function setUp(test, prepare) {
  test.before(() =>
    prepare().catch((thrown) => {
      console.error(thrown);
      throw thrown;
    }),
  );
}
