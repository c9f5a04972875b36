import type { RequestName, RequestOf, ResponseOf } from '../../../common/studio/index.ts';
import type { Page } from '../page.ts';
import type { Framed } from '../worker/protocol.ts';

/** A handler whose response is `null` returns nothing. */
type Answer<Response> = [Response] extends [null]
  ? void | Promise<void>
  : Response | Promise<Response | Framed<Response>>;

/** The handlers of the requests whose names match a pattern, such as `files/${string}`. */
export type Handlers<Pattern extends string = string> = {
  [Name in Extract<RequestName, Pattern>]: (request: RequestOf<Name>, page: Page) => Answer<ResponseOf<Name>>;
};
