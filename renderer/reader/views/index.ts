import './styles/values.css';
import './styles/prose.css';
import './styles/matrix.css';
import './styles/table.css';
import './styles/table-bar.css';
import './styles/charts.css';

export { ValueView } from './value-view.tsx';
