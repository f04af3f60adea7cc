package stresstest

// test is a book made ready for any number of crises.
type test struct {
	book        *Book
	parameters  *Parameters
	parts       []Part
	roll        RollForward
	protections []Protection
	scopes      []*scope

	derivatives         []*Part  // those that are stressed
	derivativeFunds     [][]Part // the parts of each fund that has one of them
	derivativePositions bool     // one of them is a position
}

func prepare(book *Book, p *Parameters, downgrade int) *test {
	parts, r := Split(book), newRater(p, downgrade)
	r.rate(parts)
	return newTest(book, parts, r)
}

// newTest takes parts that are rated already. It does not look at the book's positions.
func newTest(book *Book, parts []Part, r rater) *test {
	t := &test{book: book, parameters: r.parameters, parts: parts, roll: rollForward(book, parts)}
	t.protections, t.scopes = protections(book, parts)
	price(t.protections, t.scopes, r)
	t.findDerivatives()
	return t
}

// limits keep derivatives and hedges from gaining more in a crisis than there is to lose.
type limits struct {
	gains         map[int]Offsetting // the scale of the gains, by gainPool
	positionGains Offsetting         // of the derivatives that are positions, before their scale
	relief        float64            // the scale of all hedges
}

// loss is the whole loss in a crisis. It enters the limits of this book in the crisis.
func (t *test) loss(c *Crisis) Loss {
	c.limits = &limits{gains: make(map[int]Offsetting, len(t.derivativeFunds)), relief: 1}
	t.limitGains(c)
	var losses lossSum
	for i := range t.parts {
		losses.add(t.parts[i].Loss(c))
	}
	loss := losses.value()
	relief := t.relief(c, nil, nil)
	c.limits.relief = t.reliefScale(relief, loss)
	loss.Relief = relief * c.limits.relief
	return loss
}

// reliefScale keeps the relief within the net loss that hedges protect against.
func (t *test) reliefScale(relief float64, loss Loss) float64 {
	if t.book.Method.First() {
		return 1
	}
	return fitting(relief, loss.market())
}

// surplus is Ist less Soll, unrounded.
func (t *test) surplus(c Crisis) float64 {
	return t.roll.Available() - t.loss(&c).Total() - t.roll.SolvencyMargin
}
