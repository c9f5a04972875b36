import './styles/values.css';
import './styles/prose.css';
import './styles/matrix.css';

export { ValueView } from './value-view.tsx';
